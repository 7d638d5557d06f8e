//! Build time, memory and program size. Name `build`, `docs`, `size` or `first` to measure only those. Needs Unix.

mod naive;
mod project;

use cb_benches::{Goal, is_wanted, report};
use project::{Cost, Project};

const ROUNDS: usize = 3;
const ALL: &str = "mvs,jes2,bdt,vm370,vs2";

fn main() {
    for (name, run) in [("build", build as fn()), ("docs", docs), ("size", size), ("first", first_build)] {
        if is_wanted(name) {
            run();
        }
    }
}

fn build() {
    let sample = Project::new("naive", naive::DEPENDENCIES, "lib.rs", &naive::source());
    let (whole, jes2) = (Project::using("whole", ALL, ""), Project::using("jes2", "jes2", ""));
    let builds = [(&sample, "naive"), (&whole, "cb-areas"), (&jes2, "cb-areas")];
    let mut best = [Cost::WORST; 3];
    builds.iter().for_each(|(project, _)| _ = project.cargo(&["build"]));
    for _ in 0..ROUNDS {
        for ((project, package), best) in builds.iter().zip(&mut best) {
            project.cargo(&["clean", "--package", package]);
            *best = best.or_better(project.cargo(&["build", "--package", package]));
        }
    }
    let [sample, whole, jes2] = best;
    let fields: usize = cb_dump::entries().map(|entry| entry.block.fields.len()).sum();
    let (ours, theirs) = (whole.cpu * 1e3 / fields as f64, sample.cpu * 1e3 / naive::FIELDS as f64);
    let detail = format!(
        "ours {ours:.2} ms ({:.1} s, {fields} fields), naive {theirs:.2} ms ({:.1} s, {})",
        whole.cpu,
        sample.cpu,
        naive::FIELDS
    );
    report("Debug build per field, naive over ours", theirs / ours, "x", Goal::AtLeast(5.0), &detail);
    report("Debug build, peak memory", whole.gigabytes, " GB", Goal::AtMost(3.0), "");
    report(
        "Debug build, jes2 over the whole",
        jes2.cpu / whole.cpu,
        "x",
        Goal::AtMost(0.25),
        &format!("{:.1} s", jes2.cpu),
    );
}

fn docs() {
    let project = Project::using("whole", ALL, "");
    project.cargo(&["check"]);
    project.cargo(&["clean", "--doc"]);
    let cost = project.cargo(&["doc", "--no-deps", "--package", "cb-areas"]);
    report("Rustdoc, peak memory", cost.gigabytes, " GB", Goal::AtMost(3.0), &format!("{:.0} s of CPU", cost.cpu));
}

fn size() {
    // The bytes come from standard input, so that the read cannot be optimised away.
    let program = |number: &str| {
        format!(
            "let mut bytes = [0; 512]; std::io::Read::read_exact(&mut std::io::stdin(), &mut bytes).unwrap(); std::process::exit({number});"
        )
    };
    let empty = Project::new("empty", "", "main.rs", "fn main() {}").release_size();
    let reading = Project::using(
        "one-field",
        ALL,
        &program("cb_areas::mvs::lda::Lda::ref_from_prefix(&bytes).unwrap().ldasiza()"),
    );
    let added = (reading.release_size() - empty) as f64 / 1e3;
    report(
        "Program that reads a field, over empty",
        added,
        " KB",
        Goal::AtMost(20.0),
        &format!("empty is {} KB, stripped", empty / 1000),
    );
}

fn first_build() {
    for features in [ALL, "jes2"] {
        let project = Project::using("first", features, "");
        project.cargo(&["clean"]);
        let cost = project.cargo(&["build"]);
        println!("First build with {features}, dependencies included: {:.0} s, {:.0} s of CPU", cost.elapsed, cost.cpu);
    }
}
