//! One table for each system. Names in a row are separated by spaces.

use crate::text::language::Language;

/// What a function does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    /// Merely shows or measures. Its result cannot be used.
    Measure,
    /// The same, but the result is another ideal, which a script could mean.
    Initial,
    /// Gives its argument, perhaps written differently.
    Same,
    /// Gives a time and its argument.
    Timed,
    Number,
    Equation,
    Symbols,
    List,
    Splice,
    Join,
    Append,
    Flatten,
    First,
    Reverse,
    Array,
    Field,
    /// The field of fractions of a ring.
    Fractions,
    RationalFunctions,
    /// Adjoins a root of a polynomial.
    NumberField,
    QuadraticField,
    CyclotomicField,
    SquareRoot,
    /// A field's parameter, by its position.
    Parameter,
    Ring,
    /// A ring like another, but for what the options say.
    NewRing,
    /// A polynomial with its own variables and field.
    Poly,
    RingOf,
    FieldOf,
    Inject,
    Variable,
    VariableCount,
    /// A block of a ring's order, whose variables go by position.
    Block,
    /// An order that names its variables.
    Order,
    Ideal,
    MonomialIdeal,
    MaximalIdeal,
    Generators,
    /// Gives other generators of the same ideal. Further arguments may set its ring or an order.
    Basis,
    /// The same from a basis, to lex unless an order is named.
    Convert,
    /// Asks about the ideal that `Basis` would give.
    Solve,
    /// Singular's, whose flags say which generators to drop.
    Simplify,
    Sum,
    Product,
    Intersect,
    Quotient,
    Saturate,
    Eliminate,
    /// Eliminates all variables but those listed.
    Contract,
    /// Into the current ring from another, by name or by position.
    Imap,
    Fetch,
    /// Into a ring that is an argument, or that the arguments describe.
    Move,
    Map,
    Substitute,
    Derivative,
    Gradient,
    Jacobian,
    JacobianIdeal,
    Matrix,
    GenericMatrix,
    Rows,
    Transpose,
    Determinant,
    Minors,
}

/// What an option sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sets {
    Coefficients,
    Variables,
    Target,
    Start,
    Weights,
    Degrees,
    /// The polynomial that defines a finite field.
    Modulus,
    /// The ring to move to.
    Destination,
    /// Only how the answer is found or shown.
    Nothing,
}

pub struct Dialect {
    pub name: &'static str,
    pub line_comment: &'static str,
    pub block_comment: Option<(&'static str, &'static str)>,
    /// Whether a statement runs on over line ends, up to a semicolon.
    pub needs_semicolons: bool,
    pub first_index: i64,
    /// Whether every name is a variable until it is given a value.
    pub is_symbolic: bool,
    /// Numbers that look like variables.
    pub constants: &'static str,
    /// Those among them that are the imaginary unit.
    pub imaginary: &'static str,
    /// The words that start a statement with no bearing on the ideal.
    pub skipped: &'static str,
    /// The order of a ring that names none.
    pub default_order: &'static str,
    /// How to print an ideal's generators for pasting.
    pub printing: &'static str,
    pub functions: &'static [(Op, &'static str)],
    pub options: &'static [(Sets, &'static str)],
}

pub fn lists(words: &str, word: &str) -> bool {
    words.split_ascii_whitespace().any(|listed| listed == word)
}

impl Dialect {
    pub fn function(&self, name: &str) -> Option<Op> {
        self.functions.iter().find(|(_, names)| lists(names, name)).map(|&(op, _)| op)
    }

    pub fn option(&self, name: &str) -> Option<Sets> {
        self.options.iter().find(|(_, names)| lists(names, name)).map(|&(sets, _)| sets)
    }
}

pub fn dialect(language: Language) -> &'static Dialect {
    [&SINGULAR, &MACAULAY2, &SAGE, &SYMPY, &OSCAR, &MAGMA, &MAPLE, &MATHEMATICA, &COCOA]
        [language as usize]
}

use Op::*;
use Sets::*;

#[rustfmt::skip]
const SINGULAR: Dialect = Dialect {
    name: "Singular", line_comment: "//", block_comment: Some(("/*", "*/")), needs_semicolons: true,
    first_index: 1, is_symbolic: false, constants: "", imaginary: "", default_order: "dp", printing: "print(I);",
    skipped: "LIB option export exportto keepring short printlevel echo timer rtimer TRACE pagewidth",
    functions: &[
        (Measure, "dim vdim mult degree deg size ncols nrows hilb kbase print string write typeof attrib \
            listvar leadmonom leadcoef leadexp homog betti res mres sres lres minres regularity lift syz \
            division factorize gcd solve laguerre_solve finduni system memory char charstr varstr ordstr \
            ringlist indepSet highcorner reduce NF groebnerFan option npars parstr cgsdr grobcov"),
        (Initial, "lead"), (Same, "poly number bigint"), (List, "list intvec"),
        (Variable, "var"), (Parameter, "par"), (VariableCount, "nvars"), (Ideal, "ideal"), (MaximalIdeal, "maxideal"),
        (Basis, "std groebner slimgb sba stdfglm stdhilb modStd interred gwalk fwalk twalk awalk1 awalk2 \
            pwalk rwalk frandwalk normalize"),
        (Simplify, "simplify"), (Intersect, "intersect"), (Quotient, "quotient"), (Saturate, "sat"),
        (Eliminate, "eliminate elim"), (Imap, "imap fglm walk frwalk"), (Fetch, "fetch"),
        (Substitute, "subst"), (Derivative, "diff"), (Jacobian, "jacob"), (Matrix, "matrix intmat"),
        (Transpose, "transpose"), (Determinant, "det"), (Minors, "minor"),
    ],
    options: &[],
};

#[rustfmt::skip]
const MACAULAY2: Dialect = Dialect {
    name: "Macaulay2", line_comment: "--", block_comment: Some(("-*", "*-")), needs_semicolons: false,
    first_index: 0, is_symbolic: false, constants: "pi ii", imaginary: "ii", default_order: "GRevLex", printing: "toString I",
    skipped: "needsPackage loadPackage load needs gbTrace printWidth setRandomSeed",
    functions: &[
        (Measure, "dim codim degree degrees genus numgens numcols numrows numColumns numRows rank length \
            betti res resolution freeResolution regularity pdim hilbertSeries hilbertPolynomial \
            hilbertFunction reduceHilbert poincare basis print toString toExternalString tex texMath \
            netList net describe peek class leadTerm leadMonomial leadCoefficient isHomogeneous isPrime \
            isPrimary isSubset isMember member factor gcd syz getChangeMatrix cpuTime currentTime char \
            support gfan groebnerFan solveSystem options source target"),
        (Initial, "apply"), (Same, "time elapsedTime value symbol"), (Timed, "timing elapsedTiming"), (List, "toList"),
        (Splice, "toSequence"), (Join, "join"), (Append, "append"), (Flatten, "flatten splice"),
        (First, "first"), (Reverse, "reverse"), (Field, "GF"), (Fractions, "frac toField"), (SquareRoot, "sqrt"),
        (NewRing, "newRing"), (RingOf, "ring"),
        (FieldOf, "coefficientRing"), (Inject, "use"), (Block, "Eliminate ProductOrder"), (Ideal, "ideal"),
        (MonomialIdeal, "monomialIdeal"), (Generators, "gens generators vars"),
        (Basis, "gb groebnerBasis trim mingens groebnerWalk fglm"), (Intersect, "intersect intersection"),
        (Quotient, "quotient"), (Saturate, "saturate"), (Eliminate, "eliminate"),
        (Substitute, "sub substitute"), (Map, "map"), (Derivative, "diff"), (Jacobian, "jacobian"),
        (Matrix, "matrix"), (GenericMatrix, "genericMatrix"), (Rows, "entries"), (Transpose, "transpose"),
        (Determinant, "det determinant"), (Minors, "minors"),
    ],
    options: &[
        (Target, "MonomialOrder"), (Weights, "Weights"), (Degrees, "Degrees"), (Variables, "Variable"),
        (Nothing, "MonomialSize Global Strategy Algorithm ChangeMatrix Syzygies MinimalGenerators"),
    ],
};

#[rustfmt::skip]
const SAGE: Dialect = Dialect {
    name: "Sage", line_comment: "#", block_comment: None, needs_semicolons: false, first_index: 0,
    is_symbolic: false, constants: "I i e pi", imaginary: "I i", default_order: "degrevlex", printing: "I.gens()",
    skipped: "import from set_verbose %display",
    functions: &[
        (Measure, "print show pretty_print latex str repr len type dimension vector_space_dimension degree \
            genus variety normal_basis hilbert_series hilbert_polynomial hilbert_numerator reduce lift \
            basis_is_groebner is_groebner is_prime is_primary is_homogeneous is_zero is_one ngens factor \
            gcd lm lt lc groebner_fan reduced_groebner_bases polyhedralfan weight_vectors render \
            number_of_reduced_groebner_bases tropical_basis plot cputime walltime time term_order \
            syzygy_module free_resolution"),
        (Same, "expand"), (Number, "Integer Rational"), (Symbols, "var"), (List, "list tuple Sequence vector"),
        (Flatten, "flatten"), (Reverse, "reversed"),
        (Field, "GF FiniteField Zmod Integers IntegerModRing RationalField IntegerRing"),
        (Fractions, "Frac FractionField fraction_field"), (RationalFunctions, "FunctionField"),
        (NumberField, "NumberField extension"), (QuadraticField, "QuadraticField"),
        (CyclotomicField, "CyclotomicField"), (SquareRoot, "sqrt"),
        (Ring, "PolynomialRing polygen"), (RingOf, "ring parent"), (FieldOf, "base_ring"),
        (Inject, "inject_variables objgens"), (Variable, "gen"), (Block, "TermOrder"), (Ideal, "ideal Ideal"),
        (Generators, "gens basis"), (Basis, "groebner_basis interreduced_basis"),
        (Convert, "transformed_basis"), (Solve, "solve"), (Intersect, "intersection"), (Quotient, "quotient"),
        (Saturate, "saturation"), (Eliminate, "elimination_ideal"), (Move, "change_ring"), (Map, "hom"),
        (Substitute, "subs substitute"), (Derivative, "diff derivative"), (Gradient, "gradient"),
        (Jacobian, "jacobian"), (JacobianIdeal, "jacobian_ideal"), (Matrix, "matrix Matrix"),
        (Transpose, "transpose T"), (Determinant, "det determinant"), (Minors, "minors"),
    ],
    options: &[
        (Target, "order"), (Variables, "names name"), (Coefficients, "base_ring"), (Destination, "other_ring"),
        (Modulus, "modulus"),
        (Nothing, "algorithm prot implementation sparse verbose solution_dict proof ring domain"),
    ],
};

#[rustfmt::skip]
const SYMPY: Dialect = Dialect {
    name: "SymPy", constants: "I E pi oo", imaginary: "I", default_order: "lex", printing: "print(list(G))",
    skipped: "import from init_printing init_session",
    functions: &[
        (Measure, "print pprint display latex str repr len type time perf_counter reduce contains roots \
            real_roots nroots factor_list gcd degree LT LM LC is_zero_dimensional as_expr"),
        (Same, "expand factor simplify sympify S parse_expr"), (Number, "Integer Rational Fraction"),
        (Equation, "Eq"), (Symbols, "symbols Symbol var"), (List, "list tuple"), (Flatten, "flatten"),
        (Reverse, "reversed"), (Field, "GF FF FiniteField"), (Poly, "Poly poly"), (Generators, "exprs polys"),
        (RationalFunctions, "frac_field"), (SquareRoot, "sqrt"),
        (Basis, "groebner GroebnerBasis"), (Convert, "fglm"),
        (Solve, "solve solve_poly_system nonlinsolve solve_triangulated"), (Substitute, "subs"),
        (Derivative, "diff"), (Jacobian, "jacobian"), (Matrix, "Matrix"), (Transpose, "transpose T"),
        (Determinant, "det"),
    ],
    options: &[
        (Target, "order"), (Variables, "gens"), (Coefficients, "domain modulus"),
        (Nothing, "method polys field dict set real positive complex symmetric extension gaussian"),
    ],
    ..SAGE
};

#[rustfmt::skip]
const OSCAR: Dialect = Dialect {
    name: "OSCAR", line_comment: "#", block_comment: Some(("#=", "=#")), needs_semicolons: false,
    first_index: 1, is_symbolic: false, constants: "pi im", imaginary: "", default_order: "degrevlex", printing: "gens(I)",
    skipped: "using import set_verbosity_level",
    functions: &[
        (Measure, "print println show display string length typeof dim codim degree ngens \
            number_of_generators vector_space_dimension is_prime is_primary is_groebner_basis is_zero is_one \
            ideal_membership radical_membership normal_form reduce leading_term leading_monomial factor gcd \
            hilbert_series groebner_fan real_solutions rational_solutions time"),
        (Initial, "leading_ideal"), (Same, "@time @show"), (List, "collect"), (Join, "vcat"),
        (Reverse, "reverse"), (Field, "GF finite_field"), (Fractions, "fraction_field"),
        (RationalFunctions, "rational_function_field"), (NumberField, "number_field"),
        (QuadraticField, "quadratic_field"), (CyclotomicField, "cyclotomic_field"),
        (Ring, "polynomial_ring @polynomial_ring PolynomialRing graded_polynomial_ring"),
        (RingOf, "base_ring parent"), (FieldOf, "coefficient_ring"), (Variable, "gen"), (VariableCount, "nvars"),
        (Order, "lex deglex degrevlex invlex wdeglex wdegrevlex matrix_ordering weight_ordering \
            default_ordering neglex negdeglex negdegrevlex neginvlex"),
        (Ideal, "ideal"), (Generators, "gens elements"), (Basis, "groebner_basis standard_basis groebner_basis_f4"),
        (Convert, "groebner_walk fglm"), (Intersect, "intersect"), (Quotient, "quotient"),
        (Saturate, "saturation"), (Eliminate, "eliminate"), (Map, "hom"), (Derivative, "derivative"),
        (Jacobian, "jacobian_matrix jacobi_matrix"), (JacobianIdeal, "jacobian_ideal jacobi_ideal"),
        (Matrix, "matrix"), (Transpose, "transpose"), (Determinant, "det"), (Minors, "minors"),
    ],
    options: &[
        (Target, "ordering internal_ordering destination_ordering"), (Start, "start_ordering"),
        (Nothing, "algorithm complete_reduction cached info_level perturbation_degree"),
    ],
};

#[rustfmt::skip]
const MAGMA: Dialect = Dialect {
    name: "Magma", default_order: "lex", printing: "Basis(I);",
    skipped: "SetVerbose SetSeed SetNthreads SetColumns",
    functions: &[
        (Measure, "Groebner Dimension Degree QuotientDimension Variety VarietySequence \
            VarietySizeOverAlgebraicClosure HilbertSeries HilbertPolynomial IsZeroDimensional IsPrime IsPrimary \
            IsRadical IsProper IsHomogeneous IsGroebner NormalForm LeadingMonomial LeadingTerm Factorization \
            GCD Cputime Realtime MonomialOrder"),
        (Initial, "LeadingMonomialIdeal"), (Append, "Append"), (Reverse, "Reverse"),
        (Field, "GF FiniteField GaloisField Rationals RationalField Integers IntegerRing"),
        (Fractions, "FieldOfFractions"), (RationalFunctions, "FunctionField RationalFunctionField"),
        (NumberField, "NumberField"), (QuadraticField, "QuadraticField"), (CyclotomicField, "CyclotomicField"),
        (Ring, "PolynomialRing PolynomialAlgebra"), (RingOf, "Generic Parent"), (FieldOf, "BaseRing CoefficientRing"),
        (VariableCount, "Rank"), (Ideal, "ideal Ideal"), (Basis, "GroebnerBasis Basis Generators"),
        (Quotient, "ColonIdeal IdealQuotient"), (Saturate, "Saturation"), (Contract, "EliminationIdeal"),
        (Move, "ChangeOrder ChangeRing"), (Derivative, "Derivative"), (Jacobian, "JacobianMatrix"),
        (JacobianIdeal, "JacobianIdeal"), (Matrix, "Matrix"), (Transpose, "Transpose"),
        (Determinant, "Determinant"), (Minors, "Minors"),
    ],
    options: &[(Nothing, "Al Faugere Dense Global")],
    ..SINGULAR
};

#[rustfmt::skip]
const MAPLE: Dialect = Dialect {
    name: "Maple", line_comment: "#", block_comment: Some(("(*", "*)")), needs_semicolons: true,
    first_index: 1, is_symbolic: true, constants: "I Pi", imaginary: "I", default_order: "plex", printing: "lprint(G);",
    skipped: "with interface infolevel kernelopts",
    functions: &[
        (Measure, "print lprint printf nops numelems time indets degree NormalForm Reduce LeadingMonomial \
            LeadingTerm LeadingCoefficient NormalSet HilbertDimension HilbertSeries HilbertPolynomial IsProper \
            IsZeroDimensional IsPrime IsRadical IsBasis IdealMembership NumberOfSolutions gcd"),
        (Same, "expand factor simplify normal Usage"), (Initial, "map"), (Splice, "op"), (SquareRoot, "sqrt"),
        (Order, "plex grlex tdeg wdeg lexdeg prod matrix"), (Ideal, "PolynomialIdeal"),
        (Basis, "Basis gbasis GroebnerBasis Generators"), (Convert, "Walk FGLM"), (Solve, "solve fsolve Solve"),
        (Sum, "Add"), (Product, "Multiply"), (Intersect, "Intersect"), (Quotient, "Quotient"),
        (Saturate, "Saturate"), (Contract, "EliminationIdeal"), (Substitute, "subs eval"), (Derivative, "diff"),
        (Jacobian, "Jacobian"), (Matrix, "Matrix"), (Transpose, "Transpose"), (Determinant, "Determinant det"),
    ],
    options: &[
        (Coefficients, "characteristic"), (Variables, "variables"), (Target, "order"), (Nothing, "method"),
    ],
};

#[rustfmt::skip]
const MATHEMATICA: Dialect = Dialect {
    name: "Mathematica", line_comment: "", needs_semicolons: false, constants: "I E Pi Degree Infinity",
    default_order: "Lexicographic", printing: "InputForm[G]", skipped: "Needs",
    functions: &[
        (Measure, "Print Length InputForm TraditionalForm TeXForm MatrixForm TableForm Column Short Variables \
            PolynomialReduce MonomialList Exponent LeafCount ByteCount N"),
        (Same, "Expand ExpandAll Factor Simplify Thread Evaluate"), (Timed, "Timing AbsoluteTiming RepeatedTiming"),
        (Number, "Rational"), (SquareRoot, "Sqrt"), (Equation, "Equal"), (List, "List"), (Join, "Join"), (Append, "Append Prepend Union"),
        (Flatten, "Flatten"), (First, "First Last"), (Reverse, "Reverse"), (Array, "Array Subscript"),
        (Basis, "GroebnerBasis"), (Solve, "Solve NSolve Reduce"), (Eliminate, "Eliminate"),
        (Substitute, "ReplaceAll"), (Derivative, "D"), (Gradient, "Grad"), (Transpose, "Transpose"),
        (Determinant, "Det"), (Minors, "Minors"),
    ],
    options: &[(Coefficients, "Modulus CoefficientDomain"), (Target, "MonomialOrder"), (Nothing, "Method")],
    ..MAPLE
};

#[rustfmt::skip]
const COCOA: Dialect = Dialect {
    name: "CoCoA", line_comment: "--", default_order: "DegRevLex", printing: "gens(I);", skipped: "",
    functions: &[
        (Measure, "dim Dim multiplicity HilbertSeries NF NR len Len indent IsZeroDim QuotientBasis"),
        (Initial, "LT"), (Fractions, "NewFractionField"),
        (Ideal, "ideal Ideal"), (Generators, "gens Gens"), (Basis, "GBasis ReducedGBasis"),
        (Intersect, "intersect intersection Intersection"), (Quotient, "colon Colon"),
        (Saturate, "saturate Saturation"), (Eliminate, "elim Elim"), (Derivative, "deriv Der"),
        (Matrix, "mat Mat matrix"), (Determinant, "det Det"), (Minors, "minors Minors"),
    ],
    ..SINGULAR
};
