//! How many threads compute.

use std::{fs, thread};

pub const MOST_THREADS: usize = 1024;

/// A thread reserves a stack and, with glibc, a 64 MB arena for its allocations. One thread for
/// each 256 MB leaves most of a limited address space to the numbers.
const ADDRESS_SPACE_PER_THREAD: u64 = 256 << 20;

/// The pool starts by itself when it is first used, so it is only built here to make it smaller
/// or larger than that.
pub fn configure(requested: Option<usize>) {
    let affordable = fs::read_to_string("/proc/self/limits").ok().and_then(|it| affordable(&it));
    let count = match (requested, affordable) {
        (Some(requested), _) => Some(requested.min(affordable.unwrap_or(MOST_THREADS))),
        (None, affordable) => affordable.filter(|&affordable| affordable < cores()),
    };
    if let Some(count) = count {
        // Only a system that is out of threads fails here, and the first parallel step says so.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(count).build_global();
    }
}

fn cores() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// The threads that fit under the limit on the address space (`ulimit -v`), if there is one.
fn affordable(limits: &str) -> Option<usize> {
    let columns = limits.lines().find_map(|line| line.strip_prefix("Max address space"))?;
    let bytes: u64 = columns.split_whitespace().next()?.parse().ok()?;
    usize::try_from((bytes / ADDRESS_SPACE_PER_THREAD).max(1)).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limited_address_space_limits_the_threads() {
        let limits = |soft: &str| {
            format!(
                "Max stack size  8388608  unlimited  bytes\nMax address space  {soft}  unlimited  \
                 bytes\n"
            )
        };
        assert_eq!(affordable(&limits("unlimited")), None);
        assert_eq!(affordable(&limits("1073741824")), Some(4));
        assert_eq!(affordable(&limits("100000000")), Some(1));
    }
}
