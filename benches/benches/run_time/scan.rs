//! Scanning 1 GiB that is like a dump: of its pages, 40% are zeros, 20% noise, 25% addresses and 15% EBCDIC text.

use std::hint::black_box;
use std::ops::ControlFlow;

use cb_benches::{Goal, report};
use cb_dump::areas::CodePage;
use cb_dump::areas::mvs::lda::Lda;
use cb_dump::{ControlBlock, DumpFile, Format, Options, ScanEvent, Scanner};

use crate::{noise, race};

const PAGE: usize = 4096;
const PAGES: usize = (1 << 30) / PAGE;
const WORDS: &str = "IEF403I JOB STARTED TIME SYS1.LINKLIB ALLOCATED TO SYSPRINT STEP WAS EXECUTED COND CODE 0000 DATA SET \
    VOLUME KEPT USER PAYROLL REPORT TOTAL MASTER CONSOLE MESSAGE ENDED SYSTEM READY RECORD";

fn image() -> Vec<u8> {
    let encode =
        |word: &str| format!("{word} ").chars().filter_map(|character| CodePage::default().encode(character)).collect();
    let words: Vec<Vec<u8>> = WORDS.split_whitespace().map(encode).collect();
    let (mut bytes, mut noise) = (Vec::with_capacity(PAGES * PAGE), noise());
    for page in 0..PAGES {
        match page % 20 {
            0..8 => bytes.resize(bytes.len() + PAGE, 0),
            8..12 => bytes.extend(noise.by_ref().flat_map(u64::to_be_bytes).take(PAGE)),
            12..17 => {
                bytes.extend(noise.by_ref().flat_map(|word| (word & 0x00FF_FFF8_7FFF_FFF8).to_be_bytes()).take(PAGE))
            }
            _ => bytes.extend(noise.by_ref().flat_map(|choice| &words[choice as usize % words.len()]).take(PAGE)),
        }
        if page % 100 == 0 {
            bytes[page * PAGE + 8..][..4].copy_from_slice(b"\xD3\xC4\xC1\x40");
        }
    }
    bytes
}

pub fn run() {
    let bytes = image();
    let file = DumpFile::from_bytes(bytes.clone(), &Options::default().format(Format::Raw)).unwrap();
    let ldas_found = |scanner: &Scanner| {
        let mut count = 0;
        scanner.scan(file.first().storage().unwrap(), |event| {
            count += usize::from(matches!(event, ScanEvent::Found { block, .. } if std::ptr::eq(block, Lda::info())));
            ControlFlow::Continue(())
        });
        count
    };
    let blocks = || cb_dump::entries().map(|entry| entry.block).filter(|block| block.eye_catcher.is_some());
    let (for_one, for_all) = (Scanner::new([Lda::info()]), Scanner::new(blocks()));
    let memmem = || memchr::memmem::find_iter(black_box(&bytes), b"\xD3\xC4\xC1\x40").count();
    let expected = memmem();
    let [peer, one, all] = race(
        9,
        [&mut || assert_eq!(memmem(), expected), &mut || assert_eq!(ldas_found(&for_one), expected), &mut || {
            assert_eq!(ldas_found(&for_all), expected)
        }],
    );
    let detail = format!("ours {:.0} ms, memmem {:.0}", one * 1e3, peer * 1e3);
    report("Scan 1 GiB for one eye-catcher", one / peer, "x", Goal::AtMost(1.2), &detail);
    let detail = format!("{:.0} ms for {} blocks", all * 1e3, blocks().count());
    report("Scan it for all, over the scan for one", all / one, "x", Goal::AtMost(4.0), &detail);
}
