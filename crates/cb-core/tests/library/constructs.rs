use cb_core::reflect::{EquateValue, Placement};
use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Pair, size = 4)]
struct PairMap {
    #[cb(at = 0)]
    left: u16,
    #[cb(at = 2)]
    right: u16,
}

#[derive(ControlBlock)]
#[cb(view = Record, size = 24)]
#[equ(LENGTH: usize = 24, bytes)]
#[equ("SIZE#": usize = 3, doublewords)]
#[equ(FAILED: i32 = -4)]
#[equ(NAME = "REC ", "Its name.")]
struct RecordMap {
    #[cb(at = 0x00, group)]
    outer: Bytes<8>,
    #[cb(at = 0x00, group, to = Pair)]
    chain: Addr24Word,
    #[cb(at = 0x00)]
    attributes: Flags<Unnamed>,
    #[cb(at = 0x01)]
    chain_a: Addr24,
    #[cb(at = 0x04)]
    count: u32,
    #[cb(at = 0x06, overlay = count + 2)]
    low_half: u16,
    #[cb(at = 0x08)]
    first_form: u64,
    #[cb(at = 0x08, after = count)]
    second_form: u16,
    #[cb(at = 0x0A)]
    second_rest: u16,
    #[cb(at = 0x0C, org = first_form + 4)]
    third_form: Pair,
    #[cb(at = 0x08, org = first_form)]
    fourth_form: u8,
    #[cb(at = 0x10, resume)]
    pairs: [Pair; 2],
    #[cb(at = 0x18)]
    end: Label,
    #[cb(at = 0x18)]
    more: Tail<Pair>,
}

fn counting() -> Vec<u8> {
    (0..33).collect()
}

#[test]
fn groups_overlays_and_variants_read_the_same_bytes() {
    let bytes = counting();
    let record = Record::ref_from_prefix(&bytes).unwrap();
    assert_eq!(*record.outer(), [0, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!((record.chain().address(), record.chain_a().address()), (0x01_0203, 0x01_0203));
    assert_eq!((record.low_half(), record.second_rest(), record.third_form().right()), (0x0607, 0x0A0B, 0x0E0F));
    assert_eq!((record.fourth_form(), Record::END.offset(), Record::END.len()), (8, 24, 0));
    let shape = |name| Record::info().field(name).map(|field| (field.depth, field.group, field.placement)).unwrap();
    assert_eq!(shape("chain"), (1, true, Placement::Fresh));
    assert_eq!(shape("chain_a"), (2, false, Placement::Fresh));
    assert_eq!(shape("low_half"), (1, false, Placement::Overlay));
    assert_eq!(shape("second_rest"), (0, false, Placement::Overlay));
    assert_eq!(Record::info().field("chain").unwrap().target().unwrap().symbol, "PAIR");
}

#[test]
fn arrays_of_blocks_are_borrowed_and_written_in_place() {
    let mut bytes = counting();
    let record = Record::mut_from_prefix(&mut bytes).unwrap();
    record.set(Record::PAIRS.element(1).unwrap().member(Pair::RIGHT), 0xABCD);
    assert_eq!(record.pairs().iter().map(Pair::right).collect::<Vec<_>>(), [0x1213, 0xABCD]);
    assert!(Record::PAIRS.element(2).is_none() && record.pairs().get(2).is_none());
    assert_eq!(bytes[0x15..0x19], [0x15, 0xAB, 0xCD, 0x18]);
}

#[test]
fn a_tail_runs_as_far_as_whole_elements_do() {
    let bytes = counting();
    assert_eq!(
        Record::partial(&bytes).tail(Record::MORE).unwrap().iter().map(Pair::left).collect::<Vec<_>>(),
        [0x1819, 0x1C1D]
    );
    assert!(Record::partial(&bytes[..24]).tail(Record::MORE).unwrap().is_empty());
    assert!(Record::partial(&bytes[..23]).tail(Record::MORE).is_err());
}

#[test]
fn equates_are_typed_constants_and_reflected() {
    #[derive(Equates)]
    #[equ(KEY: u16 = 0x8001, uncertain = "KEV", "A key.")]
    struct Keys;

    assert_eq!((Record::LENGTH, Record::SIZE_HASH, Record::FAILED, Keys::KEY), (24, 3, -4, 0x8001));
    assert!(Record::NAME == "REC");
    let values: Vec<_> = Record::info().equates.iter().map(|equate| (equate.symbol, equate.value)).collect();
    assert_eq!(
        values[1..],
        [
            ("SIZE#", EquateValue::Unsigned(3)),
            ("FAILED", EquateValue::Negative(-4)),
            ("NAME", EquateValue::Text(b"\xD9\xC5\xC3\x40"))
        ]
    );
    assert_eq!(Keys::info().equates[0].description, "A key. The spelling is uncertain: it may be KEV.");
}

#[test]
fn a_struct_of_ones_own_can_be_packed_or_cover_only_the_start() {
    #[repr(C, packed)]
    struct Start {
        flags: u8,
        address: [u8; 3],
        count: u32,
    }
    assert_layout!(Start => Record { flags: ATTRIBUTES, address: CHAIN_A, count: COUNT, .. });
    assert_eq!(size_of::<Start>(), Record::OUTER.len());
}
