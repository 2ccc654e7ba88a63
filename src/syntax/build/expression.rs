//! Expressions, from equations down to sums.

use itertools::Itertools;

use super::{Builder, Pair, Rule, next};
use crate::syntax::Fallible;
use crate::syntax::tree::{Expr, Node, Relation, Term};

impl Builder<'_> {
    /// Any level of an expression.
    pub(super) fn expression(&mut self, mut pair: Pair) -> Fallible<Expr> {
        // Most levels hold just the next; skipping them in a loop keeps the stack shallow.
        while is_level(pair.as_rule())
            && let Ok(only) = pair.clone().into_inner().exactly_one()
        {
            pair = only;
        }
        let (span, rule) = (self.span(&pair), pair.as_rule());
        let node = match rule {
            Rule::lambda => return self.function(next(&mut pair.into_inner()), span),
            Rule::comparison => return self.comparison(pair),
            Rule::product => return self.product(pair),
            Rule::factor => return self.factor(pair),
            Rule::sum => self.sum(pair)?,
            Rule::disjunction => Node::Any(self.expressions(pair)?),
            Rule::conjunction => Node::All(self.expressions(pair)?),
            _ => {
                let mut sides = pair.into_inner();
                let sides =
                    [self.expression(next(&mut sides))?, self.expression(next(&mut sides))?];
                Node::Relation(Relation::Equation, Box::new(sides))
            }
        };
        Ok(Expr { span, node })
    }

    pub(super) fn expressions(&mut self, pair: Pair) -> Fallible<Vec<Expr>> {
        pair.into_inner().map(|part| self.expression(part)).collect()
    }

    fn comparison(&mut self, pair: Pair) -> Fallible<Expr> {
        let whole = self.span(&pair);
        let mut parts = pair.into_inner().peekable();
        let negations = parts.peeking_take_while(|part| part.as_rule() == Rule::negation).count();
        let mut expr = self.expression(next(&mut parts))?;
        if let Some(symbol) = parts.next() {
            let relation = match symbol.as_str() {
                "==" => Relation::Equal,
                "!=" => Relation::Unequal,
                "<" => Relation::Less,
                "<=" => Relation::AtMost,
                ">" => Relation::Greater,
                ">=" => Relation::AtLeast,
                _ => Relation::Range,
            };
            let span = expr.span.to(whole);
            let sides = Box::new([expr, self.expression(next(&mut parts))?]);
            expr = Expr { span, node: Node::Relation(relation, sides) };
        }
        // Two are kept of an even number, so that the operand is still checked.
        for _ in 0..negations.min(2 - negations % 2) {
            expr = Expr { span: whole, node: Node::Not(Box::new(expr)) };
        }
        Ok(expr)
    }

    fn sum(&mut self, pair: Pair) -> Fallible<Node> {
        let mut terms = Vec::new();
        let mut is_negative = false;
        for part in pair.into_inner() {
            match part.as_rule() {
                Rule::sign => is_negative = part.as_str() == "-",
                Rule::expanded => {
                    terms.extend(
                        self.expansions.remove(&self.span(&part).start).map(Term::Expansion),
                    );
                }
                _ if is_negative => terms.push(Term::Minus(self.expression(part)?)),
                _ => terms.push(Term::Plus(self.expression(part)?)),
            }
        }
        Ok(Node::Sum(terms))
    }
}

fn is_level(rule: Rule) -> bool {
    use Rule::*;
    matches!(rule, expression | disjunction | conjunction | comparison | sum | product)
}
