use std::env;

/// Does `RUST_LOG` ask for messages of this level from this module? Levels run from 1 (errors, which are on by
/// default) to 4 (debugging). It holds entries such as `debug`, `my_crate` or `my_crate::parser=3`.
pub fn log_enabled(level: u32, module: &str) -> bool {
    let level_named = |name: &str| {
        let position = ["error", "warn", "info", "debug"].iter().position(|known| *known == name);
        position.map(|index| index as u32 + 1).or(name.parse().ok())
    };
    let setting = env::var("RUST_LOG").unwrap_or_default();
    let entries = setting.split(',').filter(|entry| !entry.is_empty()).map(|entry| match entry.split_once('=') {
        Some((path, name)) => (path, level_named(name).unwrap_or(1)),
        None => level_named(entry).map_or((entry, u32::MAX), |level| ("", level)),
    });
    let closest = entries.filter(|entry| module.starts_with(entry.0)).max_by_key(|entry| entry.0.len());
    level <= closest.map_or(1, |entry| entry.1)
}
