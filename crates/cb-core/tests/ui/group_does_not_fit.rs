use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 8)]
struct BlockMap {
    #[cb(at = 0, group)]
    both: Bytes<6>, // mistake
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4)]
    second: u32,
}

#[derive(ControlBlock)]
#[cb(view = Unfilled, size = 4)]
struct UnfilledMap {
    #[cb(at = 0, group)]
    all: Bytes<8>, // mistake
    #[cb(at = 0)]
    first: u32,
}

#[derive(ControlBlock)]
#[cb(view = Nested, size = 8)]
struct NestedMap {
    #[cb(at = 0, group)]
    outer: Bytes<4>,
    #[cb(at = 0, group)] // mistake
    inner: Bytes<8>,
    #[cb(at = 0)]
    first: u64,
}

#[derive(ControlBlock)]
#[cb(view = Deep, size = 1)]
struct DeepMap {
    #[cb(at = 0, group)]
    level0: u8,
    #[cb(at = 0, group)]
    level1: u8,
    #[cb(at = 0, group)]
    level2: u8,
    #[cb(at = 0, group)]
    level3: u8,
    #[cb(at = 0, group)]
    level4: u8,
    #[cb(at = 0, group)]
    level5: u8,
    #[cb(at = 0, group)]
    level6: u8,
    #[cb(at = 0, group)]
    level7: u8,
    #[cb(at = 0, group)]
    level8: u8,
    #[cb(at = 0, group)]
    level9: u8,
    #[cb(at = 0, group)]
    level10: u8,
    #[cb(at = 0, group)]
    level11: u8,
    #[cb(at = 0, group)]
    level12: u8,
    #[cb(at = 0, group)]
    level13: u8,
    #[cb(at = 0, group)]
    level14: u8,
    #[cb(at = 0, group)]
    level15: u8,
    #[cb(at = 0, group)] // mistake
    level16: u8,
    #[cb(at = 0)]
    first: u8,
}

fn main() {
    let _ = Block::zeroed().first();
}
