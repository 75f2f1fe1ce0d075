//! The fuzzer's harness on seeded bytes.

mod harness;

#[test]
fn the_c_interface_survives_random_input() {
    let mut state = 1u64;
    let mut byte = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 56) as u8
    };
    let answered = (0..20_000).filter(|_| harness::exercise(&[(); 96].map(|()| byte()))).count();
    assert!((2_000..18_000).contains(&answered), "{answered} inputs had a semigroup");
}
