use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 16)]
struct BlockMap {
    #[cb(at = 0, eye_catcher = "ABCD")]
    first: Text<4>,
    #[cb(at = 4, eye_catcher = "EFGH")] // mistake
    second: Text<4>,
    #[cb(offset = 8)] // mistake
    unknown: u8,
    #[cb(at = 9, at = 9)] // mistake
    twice: u8,
    #[cb(group)]
    no_offset: u8, // mistake
    #[cb(at = 0, overlay = later)] // mistake
    forward: u8,
    #[cb(at = 0, overlay = first, resume)] // mistake
    both: u8,
    #[cb(at = 0, overlay = first, group)] // mistake
    members: u8,
    #[cb(at = 10)]
    later: Bytes<6>,
}

#[derive(ControlBlock)]
#[cb(view = Eye, size = 2)]
struct EyeMap {
    #[cb(at = 0, eye_catcher = "LONG")] // mistake
    id: Text<2>,
}

#[derive(ControlBlock)]
#[cb(view = Negative, size = 4)]
struct NegativeMap {
    #[cb(at = -4)] // mistake
    before: u32,
}

fn main() {
    let _ = Block::zeroed().first();
}
