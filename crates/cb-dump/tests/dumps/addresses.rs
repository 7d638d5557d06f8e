use cb_dump::parse_address;

#[test]
fn addresses_are_read_as_mainframers_type_them() {
    for text in [
        "7F8090",
        "7f8090",
        "0x7F8090",
        "X'7F8090'",
        "x'7f8090'",
        "X7F8090",
        "00000000_007F8090",
        "7F8090.",
        " 007F8090 ",
    ] {
        assert_eq!(parse_address(text), Ok(0x7F8090), "{text}");
    }
    assert_eq!(parse_address("FFFFFFFF_FFFFFFFF"), Ok(u64::MAX));
}

#[test]
fn other_text_is_refused() {
    for text in ["", "0x", "X''", "+10", "-1", "7G", "_7F", "7F__80", "7F 80", "X'7F", "10000000000000000", "é"] {
        assert!(parse_address(text).is_err(), "{text}");
    }
}
