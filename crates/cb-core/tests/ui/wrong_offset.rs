use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 12)]
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 2)] // mistake
    second: u32,
    #[cb(at = 8)]
    third: u32,
}

fn main() {
    let _ = Block::zeroed().first();
}
