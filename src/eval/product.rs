//! Products, and the factors that turn out to be products once their names are known.
//!
//! `st` and `f(a)` are one factor or two, depending on what is bound. A power applies only to the
//! last of two, and a divisor must not be two.

use super::expression::with_named_parameters;
use super::{Evaluator, unbound};
use crate::builtins;
use crate::context::{Context, Result};
use crate::syntax::spelling::is_reserved;
use crate::syntax::tree::{Joint, Node, Suffix, SuffixKind};
use crate::syntax::{Expr, Fallible, Span, ambiguous_division};
use crate::value::{Function, Value};

pub(super) struct Factors {
    /// The product of all but the last, if there are several.
    pub leading: Option<Value>,
    pub last: Value,
}

impl From<Value> for Factors {
    fn from(last: Value) -> Self {
        Self { leading: None, last }
    }
}

impl Factors {
    fn multiplied(self, ctx: &Context) -> Result<Value> {
        match self.leading {
            Some(leading) => leading.times(ctx, &self.last),
            None => Ok(self.last),
        }
    }

    fn followed_by(self, ctx: &Context, last: Value) -> Result<Self> {
        Ok(Self { leading: Some(self.multiplied(ctx)?), last })
    }
}

impl Evaluator<'_> {
    pub(super) fn product(
        &mut self,
        ctx: &Context,
        first: &Expr,
        rest: &[(Joint, Expr)],
    ) -> Fallible<Value> {
        let mut product = self.value(ctx, first)?;
        if let (Value::Function(_), Some(name), [(Joint::Times, next), ..]) =
            (&product, first.name(), rest)
        {
            return Err(self.uncalled(name, first.span, next.span));
        }
        let mut named = with_named_parameters(&product);
        let mut span = first.span;
        for (joint, expr) in rest {
            span = span.to(expr.span);
            let factors = self.factors(ctx, expr)?;
            if *joint == Joint::Over && factors.leading.is_some() {
                return Err(ambiguous_division(&self.here(span)));
            }
            let factor = self.something(self.at(expr.span, factors.multiplied(ctx))?, expr.span)?;
            named = named.or_else(|| with_named_parameters(&factor));
            product = match joint {
                Joint::Times => self.at(span, product.times(ctx, &factor))?,
                Joint::Over => self.at(span, product.over(ctx, &factor))?,
            };
        }
        self.keeping_parameters(ctx, product, named, span)
    }

    pub(super) fn whole_factor(&mut self, ctx: &Context, expr: &Expr) -> Fallible<Value> {
        let factors = self.factors(ctx, expr)?;
        self.at(expr.span, factors.multiplied(ctx))
    }

    fn factors(&mut self, ctx: &Context, expr: &Expr) -> Fallible<Factors> {
        match &expr.node {
            Node::Name(name) => self.named(ctx, name, expr.span),
            Node::Negative(inner) => {
                let Factors { leading, last } = self.factors(ctx, inner)?;
                let named = with_named_parameters(&last);
                let last = self.at(expr.span, last.negated(ctx))?;
                Ok(Factors { leading, last: self.keeping_parameters(ctx, last, named, expr.span)? })
            }
            Node::Power(sides) => self.power(ctx, sides, expr.span),
            Node::Suffixed(head, suffixes) => self.suffixed(ctx, head, suffixes),
            _ => self.outcome(ctx, expr).map(Factors::from),
        }
    }

    fn power(
        &mut self,
        ctx: &Context,
        [base, exponent]: &[Expr; 2],
        span: Span,
    ) -> Fallible<Factors> {
        self.check_stack(span)?;
        let (base, exponent) = (self.factors(ctx, base)?, self.factors(ctx, exponent)?);
        if exponent.leading.is_some() {
            let error = self.here(span).error("it is ambiguous where this exponent ends");
            return Err(error.hint("put the exponent in brackets, or write * after it"));
        }
        if let Value::Function(_) = base.last {
            let error = self.here(span).error("a function has no powers");
            return Err(error.hint("the power goes after the arguments: sin(t)^2"));
        }
        Ok(Factors { last: self.at(span, base.last.power(ctx, &exponent.last))?, ..base })
    }

    pub(super) fn named(&self, ctx: &Context, name: &str, span: Span) -> Fallible<Factors> {
        if let Some(value) = self.letter(name) {
            return Ok(value.into());
        }
        if let Some(builtin) = builtins::find(name) {
            return Ok(Value::Function(Function::Builtin(builtin.name)).into());
        }
        let letters = unbound::letters(name).unwrap_or_default();
        let values: Option<Vec<Value>> = letters.iter().map(|letter| self.letter(letter)).collect();
        let mut values = values.unwrap_or_default().into_iter();
        let Some(first) = values.next() else { return Err(self.unbound(name, span)) };
        self.at(span, values.try_fold(Factors::from(first), |it, next| it.followed_by(ctx, next)))
    }

    /// What a name holds, or else the indeterminate that it is.
    fn letter(&self, name: &str) -> Option<Value> {
        self.lookup(name).cloned().or_else(|| unbound::indeterminate(name).map(Value::from))
    }

    fn suffixed(&mut self, ctx: &Context, head: &Expr, suffixes: &[Suffix]) -> Fallible<Factors> {
        if let (Some(name), SuffixKind::Brackets { is_spaced: false, .. }) =
            (head.name(), &suffixes[0].kind)
        {
            self.check_callee(name, head.span)?;
        }
        let mut factors = self.factors(ctx, head)?;
        let mut before = head.span;
        for suffix in suffixes {
            factors.last = self.something(factors.last, before)?;
            factors = self.suffix(ctx, factors, before, suffix)?;
            before = before.to(suffix.span);
        }
        Ok(factors)
    }

    /// `f(2)` is no product unless `f` is made of reserved letters: it looks too much like a call.
    fn check_callee(&self, name: &str, span: Span) -> Fallible<()> {
        match self.lookup(name) {
            _ if is_reserved(name) => Ok(()),
            Some(value) if is_callable(value) => Ok(()),
            Some(value) => Err(self.not_callable(name, value, span)),
            None if builtins::find(name).is_some() => Ok(()),
            None if name.split_inclusive(|_| true).all(is_reserved) => Ok(()),
            None => Err(self.undefined_function(name, span)),
        }
    }

    fn suffix(
        &mut self,
        ctx: &Context,
        factors: Factors,
        before: Span,
        suffix: &Suffix,
    ) -> Fallible<Factors> {
        let whole = before.to(suffix.span);
        let last = match &suffix.kind {
            SuffixKind::Index(indexes) => {
                let indexes = self.values(ctx, indexes)?;
                self.at(whole, factors.last.item_at(&indexes))?
            }
            SuffixKind::Field(name) => self.at(whole, factors.last.field(name))?,
            SuffixKind::Brackets { items, homogeneous, is_spaced } => {
                let is_function = matches!(factors.last, Value::Function(_));
                if factors.leading.is_some() || !is_callable(&factors.last) {
                    let factor = self.bracketed(ctx, items, *homogeneous, suffix.span)?;
                    return self.at(whole, factors.followed_by(ctx, factor));
                }
                if *is_spaced && !is_function && items.len() == 1 {
                    let error = self.here(whole).error("this is ambiguous: a point, or a product");
                    return Err(error.hint("leave out the space for a point, or write *"));
                }
                self.call(ctx, &factors.last, items, *homogeneous, before, suffix.span)?
            }
        };
        Ok(Factors { last, ..factors })
    }

    fn bracketed(
        &mut self,
        ctx: &Context,
        items: &[Expr],
        homogeneous: bool,
        span: Span,
    ) -> Fallible<Value> {
        match items {
            [] => Err(self.here(span).error("only a function can be called")),
            [only] => self.value(ctx, only),
            _ => self.tuple(ctx, items, homogeneous, span),
        }
    }
}

fn is_callable(value: &Value) -> bool {
    matches!(value, Value::Function(_) | Value::Parametric(_) | Value::Tuple(_))
}
