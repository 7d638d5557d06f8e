use bitflags::Flags as _;
use cb_core::{ControlBlock, Flags, ValueError};

#[derive(ControlBlock)]
#[cb(view = Block, size = 6)]
struct BlockMap {
    #[cb(at = 0)]
    #[mask(KIND = 0xE0)]
    #[code(PLAIN = 0x00, under = 0xE0)]
    #[code(TIMER = 0x60, under = 0xE0)]
    #[code(CLOCK = 0x60, under = 0xE0)]
    #[bit("HELD$" = 0x10)]
    #[mask(NOT_HELD = 0xEF)]
    #[bit(BOTH = 0x03)]
    state: Flags<State>,
    #[cb(at = 1)]
    #[number(FRAME = 0xFFF000)]
    #[bit(INVALID = 0x000800)]
    entry: Flags<Entry, 3>,
    #[cb(at = 4)]
    #[code(FIXED = "F")]
    format: Flags<Format>,
    #[cb(at = 5)]
    saved: Flags<State>,
}

fn state(bits: u8) -> Flags<State> {
    Flags::from_bits_retain(bits)
}

#[test]
fn a_zero_valued_name_is_not_always_set() {
    assert!(state(0x10).is(State::PLAIN) && !state(0x60).is(State::PLAIN));
    assert_eq!(state(0x60).to_string(), "TIMER | CLOCK");
    assert!(state(0xFF).iter_names().all(|(name, _)| name != "PLAIN"));
}

#[test]
fn leftover_bits_of_a_partly_set_mask_are_printed() {
    assert_eq!(format!("{:?}", state(0x11)), "State(PLAIN | HELD$ | 0x01)");
    assert_eq!(state(0xA3).to_string(), "BOTH | 0xA0");
}

#[test]
fn unnamed_bits_and_unknown_codes_survive() {
    let mut flags = state(0xAC);
    flags.insert(State::HELD_DOLLAR);
    assert_eq!(flags.bits(), 0xBC);
    assert_eq!((flags & State::NOT_HELD).bits(), 0xAC);
    assert_eq!(((!flags).bits(), flags.complement().bits()), (0x43, 0x43));
    assert_eq!(((flags ^ State::BOTH).bits(), (flags - State::KIND).bits()), (0xBF, 0x1C));
    assert_eq!(Flags::<State>::from_bits_truncate(0xAC), state(0xAC));
    assert_eq!(flags.with_code(State::TIMER).bits(), 0x7C);
    assert_eq!(flags.iter().fold(Flags::empty(), Flags::union), flags);
}

#[test]
fn wide_fields_have_numbers_and_stay_within_their_width() {
    let block = Block::ref_from_bytes(&[0, 0x12, 0x38, 0x01, 0xC6, 0x10]).unwrap();
    assert_eq!(block.entry().to_string(), "FRAME=291 | INVALID | 0x000001");
    assert_eq!((!block.entry()).bits(), 0xED_C7FE);
    assert_eq!(block.entry().with_number(Entry::FRAME, 0xFFF).unwrap().bits(), 0xFF_F801);
    assert_eq!(
        block.entry().with_number(Entry::FRAME, 0x1000),
        Err(ValueError::OutOfRange { value: 0x1000, min: 0, max: 0xFFF })
    );
    assert!(block.format().is(Format::FIXED) && block.saved().contains(State::HELD_DOLLAR));
}
