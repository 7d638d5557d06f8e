use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 76, prefix = 4)]
struct BlockMap {
    #[cb(at = -4)]
    before: i32,
    #[cb(at = 0, eye_catcher = "BLK")]
    id: Text<4>,
    #[cb(at = 4)]
    _gap: Bytes<4>,
    #[cb(at = 8)]
    area: Bytes<64>,
}

#[test]
fn whole_views_check_the_length_and_borrow() {
    let mut bytes = [0; 77];
    assert!(std::ptr::eq(Block::ref_from_prefix(&bytes).unwrap().as_bytes(), &bytes[..76]));
    assert_eq!(Block::ref_from_bytes(&bytes).unwrap_err().to_string(), "BLOCK is 76 bytes long, but 77 were given");
    assert_eq!(
        Block::mut_from_prefix(&mut bytes[2..]).unwrap_err(),
        Error::Size { block: "BLOCK", needed: 76, given: 75 }
    );
    Block::mut_from_bytes(&mut bytes[1..]).unwrap().set_before(-2);
    assert_eq!(bytes[..6], [0, 0xFF, 0xFF, 0xFF, 0xFE, 0]);
}

#[test]
fn eye_catchers_are_checked_and_set() {
    let mut block = Block::zeroed();
    assert_eq!(
        block.check_eye_catcher().unwrap_err().to_string(),
        "ID of BLOCK should hold 'BLK', but its byte 0 is X'00'"
    );
    block.set_eye_catcher();
    assert_eq!((block.check_eye_catcher(), block.id().as_bytes()), (Ok(()), b"\xC2\xD3\xD2\0"));
    assert!(matches!(Block::partial(&[0; 6]).check_eye_catcher(), Err(Error::Absent { needed: 3, present: 2, .. })));
}

#[test]
fn a_block_without_its_prefix_has_the_rest() {
    let partial = Block::partial_without_prefix(b"\xC2\xD3\xD2\x40");
    assert!(partial.get(Block::ID).unwrap() == "BLK");
    assert_eq!(
        partial.get(Block::BEFORE).unwrap_err().to_string(),
        "BEFORE of BLOCK needs 4 bytes at offset X'-4', but 0 are present"
    );
    assert_eq!(partial.whole().unwrap_err(), Error::Size { block: "BLOCK", needed: 76, given: 4 });
}

#[test]
fn the_formatter_shows_absent_bytes_and_used_gaps_and_folds_repeats() {
    let mut bytes = [0; 66];
    bytes[..12].copy_from_slice(b"\xFF\xFF\xFF\xFF\xC2\x27\xD2\x40\0\0\0\x01");
    let expected = "\
-0004  BEFORE      FFFFFFFF                             -1
+0000  ID          C227D240                             'B.K'
+0004  (reserved)  00000001
+0008  AREA        00000000 00000000 00000000 00000000
+0018              (same as above)
+0038              00000000 0000---- -------- --------
";
    assert_eq!(Block::partial(&bytes).format().to_string(), expected);
}
