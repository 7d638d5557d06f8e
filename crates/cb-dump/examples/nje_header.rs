//! Decodes an NJE job header, joined or still in segments, section by section.
//!
//! `cargo run --example nje_header -- fixtures/nje-job-header.hex`

use std::error::Error;
use std::io::{self, Write};

use cb_dump::areas::format::Hex;
use cb_dump::areas::jes2::nhd::Njh;
use cb_dump::areas::sections::nje::{self, Record};
use cb_dump::{DumpFile, Storage};

fn main() -> Result<(), Box<dyn Error>> {
    let file = DumpFile::open(std::env::args_os().nth(1).ok_or("usage: nje_header FILE")?)?;
    decode(file.first().storage()?, &mut io::stdout())
}

fn decode(storage: &impl Storage, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    let (mut segments, mut buffer) = (vec![0; nje::MAX_HEADER], vec![0; nje::MAX_HEADER]);
    let length = storage.read(0, &mut segments);
    let (header, _) = nje::join(&segments[..length], &mut buffer)?;
    for section in nje::sections(header)? {
        let section = section?;
        if let Some(general) = section.view::<Njh>() {
            writeln!(out, "Job {}, number {}", general.get(Njh::NJHGJNAM)?, general.get(Njh::NJHGJID)?)?;
        }
        match Record::JobHeader.view(&section) {
            Some(view) => write!(out, "\n{}, {} bytes\n{}", view.info().symbol, section.bytes().len(), view.format())?,
            None => writeln!(out, "\nUnmapped section {}", Hex(section.bytes()))?,
        }
    }
    Ok(())
}

#[test]
fn decodes_the_fixture() {
    let (file, mut out) = (DumpFile::open("../../fixtures/nje-job-header.hex").unwrap(), Vec::new());
    decode(file.first().storage().unwrap(), &mut out).unwrap();
    let text = String::from_utf8(out).unwrap();
    for expected in
        ["Job PAYROLL, number 42", "NJH, 40 bytes", "'OPER'", "NJHE, 12 bytes", "Unmapped section 00068700ABCD"]
    {
        assert!(text.contains(expected), "{expected} in {text}");
    }
}
