use cb_core::*;

#[derive(ControlBlock)]
#[cb(view = Block, size = 8)]
struct BlockMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 4)]
    second: u32,
    #[cb(at = 4, overlay = second)] // mistake
    wide: u64,
}

#[derive(ControlBlock)]
#[cb(view = Variant, size = 4)]
struct VariantMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 0, org = first)]
    short: u16,
    #[cb(at = 2)] // mistake
    long: u32,
}

#[derive(ControlBlock)]
#[cb(view = Elsewhere, size = 4)]
struct ElsewhereMap {
    #[cb(at = 0)]
    first: u32,
    #[cb(at = 1, overlay = first + 2)] // mistake
    half: u16,
}

fn main() {
    let _ = Block::zeroed().first();
}
