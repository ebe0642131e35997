use std::sync::OnceLock;
use std::time::Instant;

/// Nanoseconds since the first call, from a clock that never goes back.
pub fn precise_time_ns() -> u64 {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed().as_nanos() as u64
}

pub fn precise_time_s() -> f64 {
    precise_time_ns() as f64 / 1e9
}
