//! What all subcommands share: the input file, the budgets, progress and output.

use crate::algebra::{Budget, Halt};
use crate::answer::{Context, Error};
use crate::text::{self, Problem, ScriptReading, Source};
use serde::Serialize;
use std::cell::{Cell, OnceCell, RefCell};
use std::fmt::{self, Display, Write as _};
use std::io::{self, IsTerminal, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Instant;

#[derive(clap::Args)]
pub struct Session {
    /// The problem file, or - for standard input
    pub file: PathBuf,
    /// Print JSON instead of text
    #[arg(long)]
    pub json: bool,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<f64>,
    /// Give up when the process holds this much memory
    #[arg(long, value_name = "MEGABYTES", default_value_t = 4096)]
    memory: usize,
    /// Spread the primes of a computation over QQ across this many threads [default: one for each processor]
    #[arg(long, value_name = "COUNT")]
    threads: Option<NonZeroUsize>,
    /// When the first computation began. Reading and answering share one time budget.
    #[arg(skip)]
    started: OnceCell<Instant>,
}

pub fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&seconds| seconds > 0.0)
        .ok_or("expected a positive number of seconds")
}

impl Session {
    pub fn text(&self) -> Result<String, Error> {
        // UTF-32 is the widest encoding, so this much is past the reader's limit in any.
        let most = 4 * text::MAX_BYTES as u64 + 8;
        let mut bytes = Vec::new();
        let read = match self.file.to_str() {
            Some("-") => io::stdin().take(most).read_to_end(&mut bytes),
            _ => std::fs::File::open(&self.file)
                .and_then(|file| file.take(most).read_to_end(&mut bytes)),
        };
        read.map_err(|error| {
            Error::input(format_args!("cannot read {}: {error}", self.file.display()))
        })?;
        Ok(text::decode(&bytes))
    }

    pub fn problem(&self) -> Result<Problem, Error> {
        let text = self.text()?;
        let problem = self.compute(|context| {
            (context.progress)(format_args!("reading the problem"));
            Ok(text::read_within(&text, context.budget)?)
        })?;
        tell_reading(&problem);
        problem.notes.iter().for_each(|note| warn(format_args!("fanwalk: note: {note}\n")));
        Ok(problem)
    }

    /// Runs `work` within the budgets, with its progress on the terminal.
    pub fn compute<T>(&self, work: impl FnOnce(&Context) -> Result<T, Error>) -> Result<T, Error> {
        self.compute_until(self.timeout, work)
    }

    /// Whether it was for lack of time that a computation failed.
    pub fn timed_out<T>(&self, outcome: &Result<T, Error>) -> bool {
        let elapsed = self.started.get().map_or(0.0, |started| started.elapsed().as_secs_f64());
        outcome.as_ref().is_err_and(Error::is_out_of_budget)
            && self.timeout.is_some_and(|timeout| elapsed > timeout)
    }

    /// Runs `work` past the time budget, to write down what was found within it.
    pub fn overtime<T>(&self, work: impl FnOnce(&Context) -> Result<T, Error>) -> Result<T, Error> {
        self.compute_until(None, work)
    }

    fn compute_until<T>(
        &self,
        timeout: Option<f64>,
        work: impl FnOnce(&Context) -> Result<T, Error>,
    ) -> Result<T, Error> {
        const LOOK_EVERY: f64 = 0.02;
        const QUIET_FOR: f64 = 0.5;
        let (started, on_terminal) =
            (*self.started.get_or_init(Instant::now), io::stderr().is_terminal());
        let clock = || started.elapsed().as_secs_f64();
        let (state, next_look) = (RefCell::new(String::new()), Cell::new(LOOK_EVERY));
        let watch = || {
            let now = clock();
            if timeout.is_some_and(|timeout| now > timeout) {
                return Err(Halt::Time);
            }
            if now > next_look.get() {
                next_look.set(now + LOOK_EVERY);
                if on_terminal && now > QUIET_FOR {
                    warn(format_args!("{CLEAR_LINE}{now:.1} s  {}", state.borrow()));
                }
                if memory_stats::memory_stats()
                    .is_some_and(|used| used.physical_mem >> 20 >= self.memory)
                {
                    return Err(Halt::Memory);
                }
            }
            Ok(())
        };
        let progress = |words: fmt::Arguments| {
            state.borrow_mut().clear();
            state.borrow_mut().write_fmt(words).ok();
        };
        let threads = self.threads.or_else(|| std::thread::available_parallelism().ok());
        let budget = Budget::polling(&watch).with_threads(threads.map_or(1, NonZeroUsize::get));
        let mut result = work(&Context { budget: &budget, clock: &clock, progress: &progress });
        if on_terminal && clock() > QUIET_FOR {
            warn(format_args!("{CLEAR_LINE}"));
        }
        if let Err(error @ Error { out_of_budget: true, .. }) = &mut result {
            let state = state.borrow();
            error.message += &format!(
                " after {:.1} s{}{state}",
                clock(),
                if state.is_empty() { "" } else { ": " }
            );
        }
        result
    }

    /// Computes a report on the problem and prints it.
    pub fn report<T: Serialize + Display>(
        &self,
        work: impl FnOnce(&Problem, &Context) -> Result<T, Error>,
    ) -> Result<(), Error> {
        let problem = self.problem()?;
        self.show(&self.compute(|context| work(&problem, context))?)
    }

    pub fn show(&self, report: &(impl Serialize + Display)) -> Result<(), Error> {
        if self.json {
            // A report can be most of the memory in use, so no second copy is made.
            output(&|stdout| {
                serde_json::to_writer(&mut *stdout, report)?;
                writeln!(stdout)
            })
        } else {
            print(report)
        }
    }
}

const CLEAR_LINE: &str = "\r\x1b[K";

/// Takes the line of progress off the terminal, before output in the course of a computation.
pub fn clear_progress() {
    if io::stderr().is_terminal() {
        warn(format_args!("{CLEAR_LINE}"));
    }
}

/// Says on standard error what was made of a script.
pub fn tell_reading(problem: &Problem) {
    let Some(ScriptReading { system, operation, clean }) = &problem.script else { return };
    let Source { field, parameters, relations, vars, from, to, .. } = clean;
    let mut field = field.clone();
    for (words, text) in [("; parameters", parameters), (", where", relations)] {
        if !text.is_empty() {
            field += &format!("{words} {text}");
        }
    }
    let operation = operation.as_ref().map_or(String::new(), |words| format!("; ideal by {words}"));
    clear_progress();
    warn(format_args!(
        "fanwalk: read as {system}: field {field}; variables {vars}; from {from}; to {to}{operation}\n"
    ));
}

pub fn print(text: impl Display) -> Result<(), Error> {
    output(&|stdout| write!(stdout, "{text}"))
}

/// Writes to the file, or without one to standard output.
pub fn write(file: Option<&Path>, bytes: &[u8]) -> Result<(), Error> {
    let Some(file) = file else { return output(&|stdout| stdout.write_all(bytes)) };
    std::fs::write(file, bytes)
        .map_err(|error| Error::input(format_args!("cannot write {}: {error}", file.display())))
}

type Stdout = io::BufWriter<io::StdoutLock<'static>>;

/// Writes to standard output. A reader that has left, as `head` does, is no error.
fn output(write: &dyn Fn(&mut Stdout) -> io::Result<()>) -> Result<(), Error> {
    let mut stdout = io::BufWriter::new(io::stdout().lock());
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::input(format_args!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error, and carries on if that is closed.
pub fn warn(words: fmt::Arguments) {
    io::stderr().write_fmt(words).ok();
}
