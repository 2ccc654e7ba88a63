//! Work that threads take piece by piece, so that none waits for another until it is all done.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::context::locked;

/// Runs `own` on this thread, and meanwhile `help` on each other thread that may compute.
pub fn with_helpers<T>(help: impl Fn() + Sync, own: impl FnOnce() -> T) -> T {
    rayon::in_place_scope(|scope| {
        (1..rayon::current_num_threads()).for_each(|_| scope.spawn(|_| help()));
        own()
    })
}

/// Makes the pieces 0..count on all threads. This one also takes them, in order, as they get ready.
pub fn in_order<T: Send, E>(
    count: usize,
    make: impl Fn(usize) -> T + Sync,
    mut take: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let pieces: Vec<Mutex<Option<T>>> = (0..count).map(|_| Mutex::new(None)).collect();
    let next = AtomicUsize::new(0);
    let make_one = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        if index < count {
            let piece = make(index);
            *locked(&pieces[index]) = Some(piece);
        }
        index < count
    };
    let mut taken = 0;
    let mut take_ready = || {
        while let Some(piece) = pieces.get(taken).and_then(|piece| locked(piece).take()) {
            taken += 1;
            take(piece).inspect_err(|_| next.store(count, Ordering::Relaxed))?;
        }
        Ok(())
    };
    with_helpers(
        || while make_one() {},
        || std::iter::repeat_with(make_one).take_while(|&made| made).try_for_each(|_| take_ready()),
    )?;
    take_ready()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_come_in_order_and_an_error_ends_them() {
        for (count, most) in [(0, 0), (1000, 1000), (1000, 10)] {
            let mut taken = Vec::new();
            let take = |piece| (taken.len() < most).then(|| taken.push(piece)).ok_or(piece);
            let outcome = in_order(count, |index| index, take);
            assert_eq!(outcome, if most < count { Err(most) } else { Ok(()) });
            assert!(taken.into_iter().eq(0..most));
        }
    }
}
