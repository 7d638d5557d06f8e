use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 8)]
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4, symbol = "FIRST")]
    second: u32, // mistake
}

#[derive(ControlBlock)]
#[cb(view = Bits, size = 1)]
struct BitsMap {
    #[cb(at = 0)]
    #[bit(HELD = 0x80)]
    #[bit(HELD = 0x40)] // mistake
    flags: Flags<Named>,
}

#[derive(ControlBlock)]
#[cb(view = Equate, size = 1)]
struct EquateMap {
    #[cb(at = 0)]
    #[equ(COUNT: u8 = 3)] // mistake
    count: u8,
}

#[derive(ControlBlock)]
#[cb(view = Twice, size = 2)]
struct TwiceMap {
    #[cb(at = 0)]
    same: u8,
    #[cb(at = 1)]
    same: u8, // mistake
}

fn main() {
    let _ = Block::zeroed().first();
}
