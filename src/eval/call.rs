//! Calls of built-ins, of the user's functions, and of shapes.

use itertools::Itertools;

use super::{Evaluator, Frame, Scope, unbound};
use crate::builtins::{self, Args, Builtin, Run};
use crate::context::Context;
use crate::syntax::tree::{Definition, Name, Node, Relation};
use crate::syntax::{Expr, Fallible, Span};
use crate::value::{Function, Pair, Value};

impl Evaluator<'_> {
    /// `f(a : b : c)` has the one argument `(a : b : c)`.
    pub(super) fn call(
        &mut self,
        ctx: &Context,
        callee: &Value,
        items: &[Expr],
        has_colons: bool,
        head: Span,
        brackets: Span,
    ) -> Fallible<Value> {
        let span = head.to(brackets);
        if let Value::Function(Function::Builtin(name)) = callee {
            let builtin = builtins::find(name).expect("a function value names a built-in");
            let mut args = Args::new(builtin, self.here(span));
            match (builtin.run, items) {
                (Run::Lazy(run), [only]) => {
                    return run(ctx, only, self).map_err(|error| error.at(&self.here(span)));
                }
                _ if has_colons => {
                    args.push(self.tuple(ctx, items, true, brackets)?, self.here(brackets), None)
                }
                _ => items.iter().try_for_each(|item| self.argument(ctx, &mut args, item))?,
            }
            return self.run_builtin(ctx, builtin, &args);
        }
        let arguments = match has_colons {
            true => vec![self.tuple(ctx, items, true, brackets)?],
            false => self.values(ctx, items)?,
        };
        match callee {
            Value::Function(Function::User(definition)) => {
                self.call_defined(ctx, definition, arguments, head, span)
            }
            _ => self.at(span, callee.at(ctx, arguments)),
        }
    }

    /// A built-in that is called without brackets, with its words as strings.
    pub(super) fn command(
        &mut self,
        ctx: &Context,
        name: &str,
        words: &[Name],
        span: Span,
    ) -> Fallible<Value> {
        let builtin = builtins::find(name).expect("a command is a built-in");
        let mut args = Args::new(builtin, self.here(span));
        words.iter().for_each(|word| args.push((*word.text).into(), self.here(word.span), None));
        self.run_builtin(ctx, builtin, &args)
    }

    fn run_builtin(&mut self, ctx: &Context, builtin: &Builtin, args: &Args) -> Fallible<Value> {
        args.check_count()?;
        let result = match builtin.run {
            Run::Pure(run) => run(ctx, args),
            Run::Session(run) => run(ctx, args, self),
            Run::Lazy(_) => Err(args.error(format!("{} takes one expression", builtin.name))),
        };
        result.and_then(|value| Ok(value.within_limits()?)).map_err(|error| error.at(args.place()))
    }

    /// `name = value` is an option if the built-in has one of that name, and else an equation.
    fn argument(&mut self, ctx: &Context, args: &mut Args, expr: &Expr) -> Fallible<()> {
        let place = self.here(expr.span);
        let labelled = match &expr.node {
            Node::Relation(Relation::Equation, sides) => sides[0].name().map(|name| (name, sides)),
            _ => None,
        };
        let Some((name, sides)) = labelled else {
            args.push(self.value(ctx, expr)?, place, None);
            return Ok(());
        };
        let [left, right] = &**sides;
        if let Some(setting) = args.setting(name) {
            // Without its quotes, a choice would be taken for a built-in or an unbound word.
            let bare = right
                .name()
                .filter(|word| !setting.choices.is_empty() && self.lookup(word).is_none());
            let value = bare.map_or_else(|| self.value(ctx, right), |word| Ok(word.into()))?;
            return args.set(name, value, self.here(right.span));
        }
        let var = unbound::indeterminate(name);
        if var.is_none()
            && self.lookup(name).is_none()
            && unbound::letters(name).is_none()
            && !unbound::is_lost_superscript(name)
        {
            return Err(args.unknown_option(name).at(&self.here(left.span)));
        }
        let sides = Pair::new(self.value(ctx, left)?, self.value(ctx, right)?);
        args.push(Value::Equation(sides), place, var);
        Ok(())
    }

    fn call_defined(
        &mut self,
        ctx: &Context,
        definition: &Definition,
        arguments: Vec<Value>,
        head: Span,
        span: Span,
    ) -> Fallible<Value> {
        let names = || definition.parameters.iter().map(|name| name.text.clone());
        if arguments.len() != definition.parameters.len() {
            let signature = format!("{}({})", self.here(head).excerpt(), names().join(", "));
            let wanted = definition.parameters.len();
            return Err(builtins::wrong_count(
                &self.here(span),
                &signature,
                wanted..=wanted,
                arguments.len(),
            ));
        }
        self.at(span, ctx.check())?;
        let locals = names().zip(arguments).collect();
        let frame = Frame { locals, ..Frame::new(&definition.source, Scope::Function) };
        self.in_frame(frame, span, |this| this.block(ctx, &definition.body))
    }
}
