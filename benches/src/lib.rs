//! How the benchmarks report: a ratio within one run, beside its goal.

/// The bound that a ratio or a quantity should keep.
#[derive(Clone, Copy)]
pub enum Goal {
    /// No more than this.
    AtMost(f64),
    /// No less than this.
    AtLeast(f64),
}

/// Prints one result. `detail` has the measurements behind it.
pub fn report(work: &str, value: f64, unit: &str, goal: Goal, detail: &str) {
    let (met, sign, bound) = match goal {
        Goal::AtMost(bound) => (value <= bound, "<=", bound),
        Goal::AtLeast(bound) => (value >= bound, ">=", bound),
    };
    let verdict = if met { "met" } else { "MISSED" };
    println!("{work:44} {value:8.2}{unit:3} {verdict:6} {sign} {bound:<4} {detail}");
}

/// Whether the command line asks for `name`. With no names on it, all are wanted.
pub fn is_wanted(name: &str) -> bool {
    let names: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    names.is_empty() || names.iter().any(|wanted| wanted == name)
}
