use cb_core::storage::{DynLink, Image, Stop, Storage};
use cb_core::{Addr31, ControlBlock, Text};
use proptest::prelude::*;

#[derive(ControlBlock)]
#[cb(view = Node, size = 8)]
struct NodeMap {
    #[cb(at = 0, eye_catcher = "NODE")]
    id: Text<4>,
    #[cb(at = 4, to = Node)]
    next: Addr31,
}

/// Node `n`, from 1, lies at `8 * n` and links to node `links[n - 1]`.
fn nodes(links: impl IntoIterator<Item = u32>) -> Vec<u8> {
    links
        .into_iter()
        .flat_map(|next| [*b"\xD5\xD6\xC4\xC5", (0x8000_0000 | (8 * next)).to_be_bytes()])
        .flatten()
        .collect()
}

fn walk(bytes: &[u8]) -> (Vec<u64>, Stop) {
    let image = Image::new(8, bytes);
    let mut chain = image.chain(8, Node::NEXT_LINK);
    let addresses = chain.by_ref().collect();
    assert_eq!(chain.next(), None);
    (addresses, chain.stop().unwrap())
}

#[test]
fn each_ending_is_told() {
    assert_eq!(walk(&nodes([2, 0])), (vec![8, 16], Stop::Null));
    assert_eq!(walk(&nodes([1])), (vec![8], Stop::BackAtStart));
    assert_eq!(walk(&nodes([2, 3, 2])), (vec![8, 16, 24], Stop::Loop(16)));
    assert_eq!(walk(&nodes([9])), (vec![8], Stop::MissingStorage(72)));
    let mut bytes = nodes([2, 3, 0]);
    bytes[8] = 0;
    assert_eq!(walk(&bytes), (vec![8], Stop::WrongEyeCatcher(16)));
    assert_eq!(Image::new(8, &bytes).chain(8, Node::NEXT).ignore_eye_catcher().count(), 3);
}

#[test]
fn the_caller_can_stop_it() {
    let bytes = nodes([2, 3, 0]);
    let image = Image::new(8, &bytes);
    for (limit, stop) in [(0, Stop::Limit(8)), (2, Stop::Limit(24)), (3, Stop::Null)] {
        let mut chain = image.chain(8, Node::NEXT).limit(limit);
        assert_eq!((chain.by_ref().count() as u64, chain.stop()), (limit, Some(stop)));
    }
    let mut chain = image.chain(8, Node::NEXT).until(|address| address == 24);
    assert_eq!((chain.by_ref().count(), chain.stop()), (2, Some(Stop::Condition(24))));
}

#[test]
fn long_loops_end_and_are_exact_as_documented() {
    let looping = |length: u32, back_to: u32| nodes((2..=length).chain([back_to]));
    for back_to in [2, 2047, 2049, 4096] {
        assert_eq!(walk(&looping(4096, back_to)).0.len(), 4096);
    }
    let bytes = looping(70_000, 5);
    let (addresses, stop) = walk(&bytes);
    assert!(matches!(stop, Stop::Loop(_)) && addresses.len() < 3 * 70_000);
    assert_eq!(Image::new(8, &bytes).chain(8, Node::NEXT).exact().count(), 70_000);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_chain_gives_each_block_once(links in proptest::collection::vec(0..=40_u32, 40), limit in 0..20_u64) {
        let (mut expected, mut node) = (Vec::new(), 1);
        while node != 0 && !expected.contains(&(8 * u64::from(node))) {
            expected.push(8 * u64::from(node));
            node = links[node as usize - 1];
        }
        let bytes = nodes(links);
        prop_assert_eq!(&walk(&bytes).0, &expected);
        let link = DynLink::new(Node::info(), Node::info().field("NEXT").unwrap()).unwrap();
        expected.truncate(limit as usize);
        prop_assert_eq!(Image::new(8, &bytes).chain(8, link).limit(limit).collect::<Vec<_>>(), expected);
    }
}
