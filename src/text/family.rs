//! A problem at special values of its parameters, where an operation on ideals may give another
//! result than the problem's generators do.

use super::problem::{Problem, TypedOrder, Unevaluated, without_gone};
use crate::algebra::factor::degree_in;
use crate::algebra::{Budget, Halt, Parameters, System, substituted};
use crate::ideal::cases::{Case, cases, cases_of_operation};
use num_rational::BigRational;

impl Problem {
    /// Substitutes `values`, one for each parameter. Those given `None` stay.
    pub fn specialised(
        &self,
        values: &[Option<BigRational>],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let system = match &self.unevaluated {
            None => self.system.specialised(values)?,
            Some(unevaluated) => self.evaluated_at(unevaluated, values, budget)?,
        };
        let kept = self.parameters.iter().zip(values).filter(|(_, value)| value.is_none());
        let parameters = kept.map(|(name, _)| name.clone()).collect();
        Ok(Self {
            parameters,
            system,
            typed: TypedOrder::default(),
            unevaluated: None,
            ..self.clone()
        })
    }

    /// Carries out the operations again.
    fn evaluated_at(
        &self,
        Unevaluated { ideal, gone, .. }: &Unevaluated,
        values: &[Option<BigRational>],
        budget: &Budget,
    ) -> Result<System, Halt> {
        let (field, n) = (self.system.field, self.names.len());
        let typed = Parameters { assumed: Vec::new(), ..self.system.parameters.clone() };
        let mut parameters = typed.specialised(field, values)?;
        let ideal = ideal.try_map(&mut |f| substituted(field, f, values))?;
        let generators = ideal.evaluate(field, n + gone, &mut parameters, budget)?;
        if generators.iter().any(|g| (n..n + gone).any(|x| degree_in(g, x) > 0)) {
            return Err(Halt::Refused(
                "at these values an undeclared variable stays in the ideal".into(),
            ));
        }
        let generators = generators.iter().map(|g| without_gone(g, n, *gone)).collect();
        Ok(System { parameters, generators, ..self.system.clone() })
    }

    /// As `ideal::cases::cases`, which alone would refuse an operation.
    pub fn cases(&self, budget: &Budget, found: &mut dyn FnMut(Case)) -> Result<(), Halt> {
        match &self.unevaluated {
            Some(it) => cases_of_operation(&self.system, &it.ideal, it.gone, budget, found),
            None => cases(&self.system, budget, found),
        }
    }
}
