use std::ops::ControlFlow;

use cb_dump::areas::reflect::BlockInfo;
use cb_dump::areas::{Bytes, Text};
use cb_dump::{ControlBlock, DumpFile, Format, Options, ScanEvent, Scanner};
use proptest::prelude::*;

use crate::binary::page;
use crate::{line, open};

#[derive(ControlBlock)]
#[cb(view = Short, size = 3)]
struct ShortMap {
    #[cb(at = 0, eye_catcher = "ABA")]
    id: Text<3>,
}

#[derive(ControlBlock)]
#[cb(view = Long, size = 13, prefix = 4)]
struct LongMap {
    #[cb(at = 0)]
    _before: Bytes<8>,
    #[cb(at = 8, eye_catcher = "ABAAB")]
    id: Text<5>,
}

/// What is found, and how many bytes were searched.
fn scan(file: &DumpFile, blocks: &[&'static BlockInfo]) -> (Vec<(&'static str, u64)>, u64) {
    let (mut found, mut searched) = (Vec::new(), 0);
    Scanner::new(blocks.iter().copied()).scan(file.first().storage().unwrap(), |event| {
        match event {
            ScanEvent::Found { block, address } => found.push((block.symbol, address)),
            ScanEvent::Progress(bytes) => searched += bytes,
            _ => unreachable!(),
        }
        ControlFlow::Continue(())
    });
    (found, searched)
}

#[test]
fn a_match_across_pages_that_lie_apart_in_the_file_is_found() {
    let (mut low, mut high) = (page(1, 0x1000, 0), page(1, 0x2000, 0));
    low[4158..].copy_from_slice(b"\xC1\xC2");
    high[64..67].copy_from_slice(b"\xC1\xC1\xC2");
    let file = open([high, low].concat());
    assert_eq!(scan(&file, &[Short::info(), Long::info()]), (vec![("SHORT", 0x1FFE), ("LONG", 0x1FFA)], 8192));
}

#[test]
fn matches_are_found_across_the_chunks_of_a_long_image() {
    let mut bytes = vec![0; 9 << 20];
    bytes[(4 << 20) - 1..][..3].copy_from_slice(b"\xC1\xC2\xC1");
    assert_eq!(scan(&open(bytes), &[Short::info()]), (vec![("SHORT", (4 << 20) - 1)], 9 << 20));
}

#[test]
fn repeats_are_searched_without_being_spelled_out() {
    let barren = open(line(0, "C1C1C1C1") + " LINES 00000020-7FFFFFFF_FFFFFFE0 SAME AS ABOVE\n");
    assert_eq!(scan(&barren, &[Short::info(), Long::info()]), (vec![], 1 << 63));
    let fertile = open(line(0, "C2C100C1") + " LINE 00000020 SAME AS ABOVE\n");
    assert_eq!(
        scan(&fertile, &[Short::info()]).0,
        (3..60).step_by(4).map(|address| ("SHORT", address)).collect::<Vec<_>>()
    );
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn the_scan_finds_what_a_plain_search_does(bytes in proptest::collection::vec(0xC1..=0xC2_u8, 1..80)) {
        let file = DumpFile::from_bytes(bytes.clone(), &Options::default().format(Format::Raw).base(0x100)).unwrap();
        for blocks in [&[Short::info(), Long::info()][..], &[Long::info()], &[]] {
            let mut expected = Vec::new();
            for (position, block) in (0..bytes.len()).flat_map(|position| blocks.iter().map(move |block| (position, block))) {
                if bytes[position..].starts_with(block.eye_catcher.unwrap().bytes) {
                    expected.push((block.symbol, 0x100 + position as u64 - if block.symbol == "LONG" { 4 } else { 0 }));
                }
            }
            prop_assert_eq!(scan(&file, blocks).0, expected);
        }
    }
}
