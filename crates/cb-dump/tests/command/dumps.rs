use serde_json::json;

use crate::{cb, cb_with};

#[test]
fn format_prints_offset_symbol_hex_and_value() {
    insta::assert_snapshot!(cb("format bdt/TVT tvt.hex").ok());
}

#[test]
fn format_follows_a_path() {
    insta::assert_snapshot!(cb("format vs2/TCB abend.txt --at X'9A1028' --follow tcbrbp.RBLINK.RBCDE").ok());
    assert_eq!(cb("format TCB abend.txt --at 9A1028 --follow TCBRBP:mvs/RB --json").json()["block"], "mvs/RB");
    cb("format TCB abend.txt --at 9A1028 --follow TCBTCB").fails(1, "TCBTCB of TCB is a null pointer");
    cb("format TCB abend.txt --at 9A1028 --follow TCBPKF").fails(2, "TCBPKF is not an address");
    cb("format TCB abend.txt --at 9A1028 --follow TCBDEB").fails(2, "as in TCBDEB:BLOCK");
    cb("format TCB abend.txt --at 9A1028 --follow TCBRBQ").fails(2, "did you mean TCBRBP");
}

#[test]
fn format_reads_standard_input_with_a_base_and_a_code_page() {
    let run = |page| {
        cb_with(
            &format!("format FSTSECT - --base 1000 --at 0x1001 --fields FSTN --json --codepage {page}"),
            b"\0\x7C\x27\x07\x20\0\0\x40\x40",
        )
    };
    assert_eq!(run("1047").json()["fields"][0]["value"], "@\u{1B}\u{7F}\u{80}\0\0");
    assert!(run("273").json()["fields"][0]["value"].as_str().unwrap().starts_with('§'));
    assert!(cb_with("format FSTSECT -", b"\x7C\x27\x07\x20\0\0\x40\x40").ok().contains("'@.....'"));
}

#[test]
fn what_is_missing_or_doubtful_is_said() {
    cb("format TCB abend.txt --at 9A1F00")
        .fails(1, "009A1F00 is not in the dump; the nearest range is 009A2000-009A21CF");
    cb("format TCB abend.txt").fails(2, "--at");
    cb("format TCB abend.txt --at 9G").fails(2, "is not an address");
    cb("format TCB abend.txt --at 0 --dump 2").fails(1, "there is no dump 2; the file has 1");
    cb("format TCB abend.txt --at 0 --asid 32").fails(1, "has no ASID 0032");
    cb("format TCB no\x1Bfile").fails(1, r"no\u{1b}file");
    cb("format TCB -").fails(1, "standard input: the file is empty");
    cb("format TCB errata.tsv").fails(1, "unrecognised file");
    cb("format TVT tvt.hex --fields TVTAWAIT").fails(1, "TVTAWAIT of BDTGRVT needs 1 byte at offset X'44'");
    cb("format SJKEY tvt.hex").fails(2, "only constants");
    cb("format LDA tvt.hex").fails(0, "LDAID of LDA should hold 'LDA '");
    let twice = "R:00000100:K:06=00000001\nR:00000100:K:06=00000002\n";
    cb_with("format mvs/LLE - --at 100", twice).fails(0, "00000103-00000103  first 01, later 02");
}

#[test]
fn chain_says_why_it_stopped() {
    let from_task =
        cb("chain vs2/TCB abend.txt --at 9A1028 --follow TCBRBP --link RBLINK --fields RBINTCOD --json").json();
    assert_eq!(from_task["blocks"][1]["fields"][0]["value"], 4);
    assert_eq!((&from_task["stop"]["reason"], &from_task["stop"]["address"]), (&json!("until"), &json!("009A1028")));
    assert_eq!(
        cb("chain vs2/RB abend.txt --at 9A2040 --link RBLINK --limit 1").ok(),
        "vs2/RB by RBLINK\n009A2040\nStopped after 1 block: the limit was reached before 009A2140.\n"
    );
    let looping = cb_with("chain mvs/LLE - --base 4 --link LLECHN --json", "00000008 0000000C 00000008").json();
    assert_eq!((looping["blocks"].as_array().unwrap().len(), &looping["stop"]["reason"]), (3, &json!("loop")));
    cb("chain vs2/RB abend.txt --at 9A2040 --link RBSIZE").fails(2, "RBSIZE is not an address");
}

#[test]
fn scan_finds_one_block_or_all() {
    let bytes = "00 D3C4C140 000000 D3C7E5E3";
    assert_eq!(cb_with("scan - --base 100", bytes).ok(), "00000101  mvs/LDA\n00000108  mvs/LGVT\n");
    assert_eq!(cb_with("scan - --align 4", bytes).ok(), "00000008  mvs/LGVT\n");
    assert_eq!(
        cb_with("scan - lda --json", bytes).json(),
        json!([{"block": "mvs/LDA", "address": "00000001", "space": null}])
    );
    cb("scan tvt.hex mvs/LLE").fails(2, "has no eye-catcher");
}

#[test]
fn info_lists_format_dumps_and_ranges() {
    insta::assert_snapshot!(cb("info abend.txt").ok());
    let info = cb("info tvt.hex --json").json();
    assert_eq!(
        (&info["format"], &info["dumps"][0]["spaces"][0]["ranges"]),
        (&json!("hex"), &json!([{"first": "00000000", "last": "00000043"}]))
    );
}
