//! Reading a z/OS listing from a file, beside `xxd -r` on `xxd`'s own form of the same storage.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use cb_benches::{Goal, report};
use cb_dump::DumpFile;

use crate::{noise, race};

const LINE: usize = 121;

/// Writes a listing of about `size` bytes, with page headings and a formatted block, and returns its storage.
fn write_listing(path: &Path, size: usize) -> Vec<u8> {
    let storage: Vec<u8> = noise().flat_map(u64::to_be_bytes).take(size / LINE * 32).collect();
    let mut out = BufWriter::new(File::create(path).unwrap());
    writeln!(out, "   007FD520  00000000   00   00008004 00   FF   FF   00000000   00000000   0000").unwrap();
    for (index, line) in storage.chunks(32).enumerate() {
        if index % 55 == 0 {
            writeln!(out, "1JOB BENCH            STEP G               TIME 112743   DATE 19334    PAGE {index:08}")
                .unwrap();
        }
        let words: Vec<String> = line.chunks(4).map(|word| cb_dump::areas::format::Hex(word).to_string()).collect();
        writeln!(out, " {:08X} {}    {}   *{:.<32}*", 32 * index, words[..4].join(" "), words[4..].join(" "), "")
            .unwrap();
    }
    storage
}

pub fn run() {
    let [small, large, raw, hex] =
        ["10.txt", "100.txt", "100.bin", "100.xxd"].map(|name| PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name));
    let (small_length, storage) = (write_listing(&small, 10_000_000).len(), write_listing(&large, 100_000_000));
    fs::write(&raw, &storage).unwrap();
    assert!(
        Command::new("xxd")
            .args([&raw])
            .stdout(File::create(&hex).unwrap())
            .status()
            .expect("xxd is installed")
            .success()
    );
    let read = |path: &Path, length: usize| {
        let file = DumpFile::open(path).unwrap();
        assert!(file.first().storage().unwrap().ranges().eq([0..=length as u64 - 1]));
    };
    let mut reverse = || {
        assert!(Command::new("xxd").arg("-r").arg(&hex).stdout(File::create(&raw).unwrap()).status().unwrap().success())
    };
    let [short, long, xxd] =
        race(7, [&mut || read(&small, small_length), &mut || read(&large, storage.len()), &mut reverse]);
    report(
        "Read a 100 MB listing, over xxd -r",
        long / xxd,
        "x",
        Goal::AtMost(1.0),
        &format!("ours {:.0} ms, xxd {:.0}", long * 1e3, xxd * 1e3),
    );
    report(
        "Time per byte, 100 MB over 10 MB",
        long / short / 10.0,
        "x",
        Goal::AtMost(1.2),
        &format!("10 MB in {:.0} ms", short * 1e3),
    );
    [small, large, raw, hex].into_iter().for_each(|path| fs::remove_file(path).unwrap());
}
