use cb_core::*;

#[derive(ControlBlock)]
#[cb(size = 0)]
struct NoView {} // mistake

#[derive(ControlBlock)]
#[cb(view = NoSize)]
struct NoSizeMap {} // mistake

#[derive(ControlBlock)]
#[cb(view = Options, size = 0, length = 0)] // mistake
#[cb(interface = maybe)] // mistake
#[bit(STRAY = 0x80)] // mistake
struct OptionsMap {}

#[derive(ControlBlock)]
enum NotAStruct {} // mistake

#[derive(ControlBlock)]
struct Generic<const N: usize> {} // mistake

#[derive(Equates)]
struct WithFields(u8); // mistake

#[derive(Equates)]
#[cb(size = 4)] // mistake
struct WithSize;

fn main() {}
