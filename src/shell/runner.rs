//! A session whose statements run under supervision.

use std::mem;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::Outcome;
use super::present::Presentation;
use super::supervisor::{Link, Sink, supervise};
use crate::context::locked;
use crate::eval::{Flow, Session};
use crate::syntax::{self, Diagnostic, Fallible, Place, Source, Statement};

pub enum Work {
    Source(Arc<Source>),
    Statements(Vec<Statement>),
}

pub struct Runner {
    pub session: Session,
    timeout: Option<Duration>,
}

impl Runner {
    pub fn new(timeout: Option<Duration>) -> Self {
        Self { session: Session::default(), timeout }
    }

    /// Runs statements up to the first that fails.
    pub fn run(&mut self, work: Work, presentation: Presentation, sink: &mut dyn Sink) -> Outcome {
        let (mut session, timeout) = (self.session.clone(), self.timeout);
        let kept = Arc::new(Mutex::new(session.clone()));
        let keep = kept.clone();
        let outcome = supervise(sink, move |link| {
            let statements = match work {
                Work::Source(source) => syntax::parse(&source),
                Work::Statements(statements) => statements,
            };
            for statement in &statements {
                let flow = execute(&mut session, statement, timeout, &presentation, link)?;
                if matches!(flow, Flow::Quit) {
                    return Ok(flow);
                }
                // Freeing old values may take a while, so it happens after the lock is released.
                let earlier = mem::replace(&mut *locked(&keep), session.clone());
                drop(earlier);
            }
            Ok(Flow::Continue)
        });
        self.session = locked(&kept).clone();
        outcome
    }

    /// The statements of a source. Parsing needs the worker's deep stack, as running does.
    pub fn parse(source: &Arc<Source>, sink: &mut dyn Sink) -> Outcome<Vec<Statement>> {
        let parsed = Arc::new(Mutex::new(Vec::new()));
        let (source, statements) = (source.clone(), parsed.clone());
        supervise(sink, move |_| {
            *locked(&statements) = syntax::parse(&source);
            Ok(Flow::Continue)
        })?;
        Ok(mem::take(&mut locked(&parsed)))
    }
}

fn execute(
    session: &mut Session,
    statement: &Statement,
    timeout: Option<Duration>,
    presentation: &Presentation,
    link: &Link,
) -> Fallible<Flow> {
    let place = Place::new(&statement.source, statement.span);
    let ctx = link.begin(Some(place.clone()), timeout);
    let mut unshown = None;
    let flow =
        session.execute(&ctx, statement, &mut |output| match presentation.piece(&ctx, output) {
            Ok(Some(piece)) => link.show(piece),
            Ok(None) => {}
            Err(error) => unshown = Some(error),
        })?;
    unshown.map_or(Ok(flow), |error| Err(Diagnostic::from(error).at(&place)))
}
