//! Lists the files of a CMS disk from its file status entries, which lie end to end in the file.
//!
//! `cargo run --example cms_files -- fixtures/cms-directory.hex`

use std::error::Error;
use std::io::{self, Write};

use cb_dump::areas::vm370::cms::fstsect::Fstsect;
use cb_dump::{ControlBlock, DumpFile, Storage};

fn main() -> Result<(), Box<dyn Error>> {
    let file = DumpFile::open(std::env::args_os().nth(1).ok_or("usage: cms_files FILE")?)?;
    list(file.first().storage()?, &mut io::stdout())
}

fn list(storage: &impl Storage, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    for entry in (0..).step_by(Fstsect::SIZE).map_while(|address| storage.view_at::<Fstsect>(address).ok()) {
        let file = entry.whole()?;
        // Erasing a file leaves its slot zero.
        if file.fstn().as_bytes() != &[0; 8] {
            write!(out, "{:8} {:8} {:2} {} {:5}", file.fstn(), file.fstt(), file.fstm(), file.fstfv(), file.fstil())?;
            let (written, year) = (file.fstd().value()?, file.fstyr());
            let (month, day) = (written / 1_000_000, written / 10_000 % 100);
            writeln!(out, " {:5} records {:4} blocks  {month:02}/{day:02}/{year}", file.fstic(), file.fstdbc())?;
        }
    }
    Ok(())
}

#[test]
fn lists_the_fixture() {
    let (file, mut out) = (DumpFile::open("../../fixtures/cms-directory.hex").unwrap(), Vec::new());
    list(file.first().storage().unwrap(), &mut out).unwrap();
    assert_eq!(
        String::from_utf8(out).unwrap(),
        "PROFILE  EXEC     A2 V    65    12 records    1 blocks  12/25/79\n\
         PAYROLL  ASSEMBLE A1 F    80   500 records   50 blocks  03/01/80\n"
    );
}
