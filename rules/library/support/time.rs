use std::sync::OnceLock;
use std::time::{Instant, SystemTime, UNIX_EPOCH};

/// Nanoseconds since the first call, from a clock that never goes back.
pub fn precise_time_ns() -> u64 {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed().as_nanos() as u64
}

pub fn precise_time_s() -> f64 {
    precise_time_ns() as f64 / 1e9
}

/// A time since the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timespec {
    pub sec: i64,
    pub nsec: i32,
}

pub fn get_time() -> Timespec {
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH).expect("the clock is set before 1970");
    Timespec { sec: elapsed.as_secs() as i64, nsec: elapsed.subsec_nanos() as i32 }
}
