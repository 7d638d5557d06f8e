use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 12)] // mistake
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4)]
    second: u32,
}

#[derive(ControlBlock)]
#[cb(view = Small, size = 6)] // mistake
struct SmallMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4)]
    second: u32,
}

#[derive(ControlBlock)]
#[cb(view = Prefixed, size = 4, prefix = 8)] // mistake
struct PrefixedMap {
    #[cb(at = 0)]
    first: u32,
}

fn main() {
    let _ = Block::zeroed().first();
}
