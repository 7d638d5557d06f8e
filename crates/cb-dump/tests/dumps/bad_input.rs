use cb_dump::{DumpFile, Options, limits};
use proptest::prelude::*;

use crate::listings::{ZOS, zos_storage};
use crate::{error, line, open, ranges, warnings};

#[test]
fn each_refusal_names_its_cause() {
    assert_eq!(error(""), "the file is empty");
    assert_eq!(
        error("Dear operator,\nthe job failed.\n"),
        "unrecognised file: it is text, but no line of it is storage"
    );
    assert_eq!(error(" \n\n"), "unrecognised file: it is text, but no line of it is storage");
    assert_eq!(error(b"\x1F\x8B\x08\0\0"), "this is a gzip file; unpack or convert it first");
    assert_eq!(error("D3C4\nC14\n"), "line 2: a group has an odd number of hex digits");
    assert_eq!(error("D3C4\nC1O0\n"), "line 2: there is a character that is not a hex digit");
    let with_base = |bytes: &[u8], base| {
        DumpFile::from_bytes(bytes.into(), &Options::default().base(base)).unwrap_err().to_string()
    };
    assert!(with_base(ZOS.as_bytes(), 0).contains("gives its own addresses"));
    assert!(with_base(&[0; 9], u64::MAX - 7).contains("past the top"));
}

#[test]
fn a_damaged_line_is_reported_and_not_repeated() {
    let file = open(
        line(0, "11111111") + &line(0x20, "22222222").replacen("2222 ", "22O2 ", 1) + " LINE 00000040 SAME AS ABOVE\n",
    );
    assert_eq!(ranges(file.first().storage().unwrap()), [format!("0={}", "11".repeat(32))]);
    assert_eq!(
        warnings(&file),
        [
            "line 2: it looks like storage, but is damaged or out of its columns, and is left out",
            "line 3: the line that this repeats is missing or incomplete, so its storage is left out"
        ]
    );
}

#[test]
fn a_line_with_blank_slots_is_not_guessed_once_its_blanks_are_squeezed() {
    let squeezed: String =
        ZOS.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n").collect();
    let file = open(squeezed);
    assert!(ranges(file.first().storage().unwrap())[0].starts_with("6F80=5CC3F5C3"));
    assert!(warnings(&file)[0].starts_with("line 7"));
}

#[test]
fn a_listing_cut_anywhere_warns_and_keeps_only_true_storage() {
    let (whole, start) = (&zos_storage()[0], ZOS.find(" 00006F80").unwrap());
    for end in start..ZOS.len() - 1 {
        let file = open(&ZOS[..end]);
        assert!(whole.starts_with(&ranges(file.first().storage().unwrap())[0]), "{end}");
        assert!(warnings(&file).last().unwrap().contains("may be truncated"), "{end}");
    }
}

#[test]
fn lines_cut_off_by_a_narrow_window_give_what_is_left_and_no_trace_entries() {
    let cut = |address| format!("{}\n", &line(address, "11111111")[..80]);
    let file = open(format!("{}{}{:32}07040000 80000000\n", cut(0), cut(0x20), ""));
    let left = "11".repeat(30);
    assert_eq!(ranges(file.first().storage().unwrap()), [format!("0={left}"), format!("20={left}")]);
    assert_eq!(warnings(&file), ["line 1 and 1 more: the line of storage is cut short"]);
}

#[test]
fn input_past_a_limit_is_refused() {
    assert_eq!(error("0".repeat(limits::LINE_BYTES + 2)), "more than 16777216 bytes in one line");
    assert_eq!(
        error((line(0, "11111111") + "END OF DUMP\n").repeat(limits::DUMPS + 1)),
        "more than 10000 dumps in one file"
    );
    let long: String = (0..2000).map(|index| line(64 * index, "11111111")).collect();
    let again = line(0, "11111111") + " LINES 00000020-7FFFFFE0 SAME AS ABOVE\n";
    assert_eq!(error(long + &again.repeat(1000)), "more than 64 printings of the same storage");
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn no_damage_gives_a_panic_or_a_control_character(changes in proptest::collection::vec((0..ZOS.len(), any::<u8>()), 1..12)) {
        let mut bytes = Vec::from(ZOS);
        changes.into_iter().for_each(|(position, byte)| bytes[position] = byte);
        let said = match DumpFile::from_bytes(bytes, &Options::default()) {
            Ok(file) => warnings(&file).concat() + file.first().title().unwrap_or_default(),
            Err(error) => error.to_string(),
        };
        prop_assert!(!said.contains(char::is_control));
    }
}
