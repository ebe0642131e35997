use std::sync::mpsc::{channel, Receiver};
use std::sync::OnceLock;
use std::thread;
use std::time::{Duration, Instant};

/// Nanoseconds since the first call, from a clock that never goes back.
pub fn precise_time_ns() -> u64 {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed().as_nanos() as u64
}

pub fn precise_time_s() -> f64 {
    precise_time_ns() as f64 / 1e9
}

/// Waits for some time, by blocking or through a channel.
pub struct Timer;

impl Timer {
    pub fn sleep(&mut self, duration: Duration) {
        thread::sleep(duration)
    }

    pub fn oneshot(&mut self, duration: Duration) -> Receiver<()> {
        Timer::ticks(duration, 1)
    }

    pub fn periodic(&mut self, duration: Duration) -> Receiver<()> {
        Timer::ticks(duration, usize::MAX)
    }

    fn ticks(duration: Duration, count: usize) -> Receiver<()> {
        let (sender, receiver) = channel();
        thread::spawn(move || (0..count).try_for_each(|_| sender.send(thread::sleep(duration))));
        receiver
    }
}
