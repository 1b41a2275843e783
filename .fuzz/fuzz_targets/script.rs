//! The same for scripts. The first byte picks a system, whose opening lines lead the text there.
#![no_main]

const OPENINGS: [&str; 9] = [
    "ring r = 0,(x,y,z),dp;",
    "needsPackage \"FGLM\"; R = QQ[x,y,z];",
    "R.<x,y,z> = QQ[];",
    "x, y, z = symbols('x y z');",
    "R, (x,y,z) = polynomial_ring(QQ, [:x,:y,:z]);",
    "P<x,y,z> := PolynomialRing(GF(7), 3);",
    "with(Groebner):",
    "Solve[x == y, {x,y}];",
    "use R ::= QQ[x,y,z];",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&system, rest)) = bytes.split_first() {
        let opening = OPENINGS[usize::from(system) % OPENINGS.len()];
        fanwalk_fuzz::check(format!("{opening}\n{}", String::from_utf8_lossy(rest)));
    }
});
