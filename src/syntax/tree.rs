//! The syntax tree. Sums, products and suffixes are flat, so only nesting makes it deep.

use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigInt;

use super::{Diagnostic, Source, Span};

/// Cheap to clone.
#[derive(Clone, Debug)]
pub struct Statement {
    pub source: Arc<Source>,
    pub span: Span,
    pub action: Arc<Action>,
}

#[derive(Debug)]
pub enum Action {
    Show(Expr),
    /// One value for one name, or a list for several.
    Assign {
        names: Vec<Name>,
        is_unpacking: bool,
        value: Expr,
    },
    /// `list[i] = value`
    AssignItem {
        name: Name,
        indexes: Vec<Expr>,
        value: Expr,
    },
    Declare {
        kind: Declared,
        name: Name,
        parameters: Vec<Name>,
        value: Expr,
    },
    For {
        name: Name,
        items: Expr,
        body: Block,
    },
    Load(Expr),
    Malformed(Diagnostic),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declared {
    Poly,
    Curve,
    Surface,
    /// The value is read as if no name were bound.
    Saved,
}

pub type Block = Vec<Statement>;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: Arc<str>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Expr {
    pub span: Span,
    pub node: Node,
}

#[derive(Debug)]
pub enum Node {
    /// `digits` times ten to the `scale`.
    Number {
        digits: BigInt,
        scale: i64,
    },
    Text(Arc<str>),
    Truth(bool),
    Name(Arc<str>),
    /// Parentheses, which make one factor of `(xy)`.
    Group(Box<Expr>),
    Tuple {
        items: Vec<Expr>,
        homogeneous: bool,
    },
    List(Vec<Expr>),
    Generator(Box<Generator>),
    Matrix(Vec<Vec<Expr>>),
    Sum(Vec<Term>),
    Product(Box<Expr>, Vec<(Joint, Expr)>),
    Negative(Box<Expr>),
    Power(Box<[Expr; 2]>),
    Root(Box<Expr>),
    Suffixed(Box<Expr>, Vec<Suffix>),
    Relation(Relation, Box<[Expr; 2]>),
    Not(Box<Expr>),
    All(Vec<Expr>),
    Any(Vec<Expr>),
    If {
        branches: Vec<(Expr, Block)>,
        otherwise: Box<[Statement]>,
    },
    Function(Arc<Definition>),
    /// A built-in's name as a command, with bare words after it: `help mubasis`.
    Command(&'static str, Vec<Name>),
    /// An expression that may not say what was meant, with a note on how it is read.
    Doubtful(Box<Expr>, String),
}

#[derive(Debug)]
pub enum Term {
    Plus(Expr),
    Minus(Expr),
    Expansion(Box<Expansion>),
}

/// A long stretch of signed monomials.
#[derive(Debug)]
pub struct Expansion {
    pub span: Span,
    /// Each once, where it first stands.
    pub names: Vec<Name>,
    /// The factors of all terms: an index into `names`, and an exponent.
    pub powers: Vec<(u8, u32)>,
    pub terms: Vec<Monomial>,
}

#[derive(Debug)]
pub struct Monomial {
    pub numerator: BigInt,
    pub denominator: Option<BigInt>,
    /// Its part of [`Expansion::powers`].
    pub powers: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    Times,
    Over,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equation,
    Range,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Debug)]
pub struct Suffix {
    pub span: Span,
    pub kind: SuffixKind,
}

#[derive(Debug)]
pub enum SuffixKind {
    /// The arguments of a call, or a further factor.
    Brackets {
        items: Vec<Expr>,
        homogeneous: bool,
        is_spaced: bool,
    },
    Index(Vec<Expr>),
    Field(Arc<str>),
}

/// `[item for name in items if condition]`
#[derive(Debug)]
pub struct Generator {
    pub item: Expr,
    pub name: Name,
    pub items: Expr,
    pub condition: Option<Expr>,
}

/// A user's function.
#[derive(Debug)]
pub struct Definition {
    pub source: Arc<Source>,
    pub parameters: Vec<Name>,
    pub body: Block,
    /// From the parameters on, as one line that reads back as the same function.
    pub text: String,
}

impl Statement {
    pub(super) fn malformed(source: &Arc<Source>, span: Span, error: Diagnostic) -> Self {
        Self { source: source.clone(), span, action: Arc::new(Action::Malformed(error)) }
    }
}

impl Expr {
    pub fn name(&self) -> Option<&str> {
        match &self.node {
            Node::Name(name) => Some(name),
            _ => None,
        }
    }
}
