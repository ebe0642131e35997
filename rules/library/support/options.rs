use getopts::{HasArg, Occur, Options};

/// One option of a command line.
#[derive(Clone)]
pub struct OptGroup {
    pub short_name: String,
    pub long_name: String,
    pub desc: String,
    pub hint: String,
    pub hasarg: HasArg,
    pub occur: Occur,
}

impl OptGroup {
    pub fn new(short_name: &str, long_name: &str, desc: &str, hint: &str, hasarg: HasArg, occur: Occur) -> OptGroup {
        OptGroup { short_name: short_name.into(), long_name: long_name.into(), desc: desc.into(), hint: hint.into(), hasarg, occur }
    }

    /// A name of one letter is a short one.
    pub fn named(name: &str, hasarg: HasArg, occur: Occur) -> OptGroup {
        let (short_name, long_name) = if name.len() == 1 { (name, "") } else { ("", name) };
        OptGroup::new(short_name, long_name, "", "", hasarg, occur)
    }
}

pub fn options(groups: &[OptGroup]) -> Options {
    let mut options = Options::new();
    for group in groups {
        options.opt(&group.short_name, &group.long_name, &group.desc, &group.hint, group.hasarg, group.occur);
    }
    options
}
