//! `use_job`: runs a request in a worker and gathers its events, for any component.

use super::task::Task;
use crate::ui::browser::{Timeout, now};
use crate::worker::{Event, Failure, Request};
use std::cell::{Ref, RefCell};
use std::rc::{Rc, Weak};
use yew::prelude::*;

/// Events are shown in batches, so that a quick answer replaces the last one in a single frame.
const FIRST_BATCH_MS: u32 = 90;
const LATER_BATCH_MS: u32 = 250;
/// A task this young may finish before a newer request starts. While a handle is dragged, that
/// gives a stream of pictures instead of a stream of ended workers.
const GRACE_MS: f64 = 60.0;

/// What a component gathers from the events of one request.
pub trait Collect: Default + 'static {
    /// Never sees `Progress`, `Done` or `Failed`.
    fn collect(&mut self, event: Event);

    /// Makes way for the answer to another request.
    fn restart(&mut self) {
        *self = Self::default();
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    /// Nothing is asked.
    #[default]
    Idle,
    Running,
    Done,
    Stopped,
    Failed(Rc<Failure>),
}

/// How a job is going, and its buttons. `JobStatus` shows it.
#[derive(Clone, PartialEq)]
pub struct Control {
    pub status: Status,
    /// The latest `Event::Progress`.
    pub progress: AttrValue,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

/// A job, as of one render.
pub struct Job<S> {
    data: Rc<RefCell<S>>,
    /// Grows whenever `data` changes.
    pub version: u64,
    /// Whether `data` answers the present request. An earlier answer stays until the first event
    /// of a later one, so the last good picture outlives a typing mistake.
    pub fresh: bool,
    pub control: Control,
}

impl<S> Job<S> {
    pub fn data(&self) -> Ref<'_, S> {
        self.data.borrow()
    }

    /// Changes the answer ahead of the worker, whose next answer replaces it.
    pub fn anticipate(&self, change: impl FnOnce(&mut S)) {
        change(&mut self.data.borrow_mut());
    }

    pub fn is_running(&self) -> bool {
        self.control.status == Status::Running
    }

    pub fn is_done(&self) -> bool {
        self.control.status == Status::Done
    }
}

impl<S> Clone for Job<S> {
    fn clone(&self) -> Self {
        Self { data: self.data.clone(), control: self.control.clone(), ..*self }
    }
}

impl<S> PartialEq for Job<S> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.data, &other.data)
            && (self.version, self.fresh) == (other.version, other.fresh)
            && self.control == other.control
    }
}

/// Runs `request`, and again whenever it changes. The worker ends with the component.
#[hook]
pub fn use_job<S: Collect>(request: Option<Request>) -> Job<S> {
    let data = use_mut_ref(S::default);
    let sink = data.clone();
    let (version, fresh, control) = use_runner(request, sink);
    Job { data, version, fresh, control }
}

/// `Collect` without its type, which keeps one copy of the runner in the page's wasm.
trait Sink {
    fn clear(&self);
    fn push(&self, event: Event);
}

impl<S: Collect> Sink for RefCell<S> {
    fn clear(&self) {
        self.borrow_mut().restart();
    }

    fn push(&self, event: Event) {
        self.borrow_mut().collect(event);
    }
}

#[hook]
fn use_runner(request: Option<Request>, sink: Rc<dyn Sink>) -> (u64, bool, Control) {
    let redraw = use_force_update();
    let shared = use_memo((), |()| {
        let runner = Rc::new_cyclic(|this| RefCell::new(Runner::new(this.clone(), sink, redraw)));
        let button = |press: fn(&mut Runner)| {
            let runner = Rc::downgrade(&runner);
            Callback::from(move |()| Runner::enter(&runner, press))
        };
        (button(Runner::stop), button(Runner::start), runner)
    });
    let (stop, restart, runner) = &*shared;
    let mut runner = runner.borrow_mut();
    runner.ask(request);
    let control = Control {
        status: if runner.waiting.is_some() { Status::Running } else { runner.status.clone() },
        progress: runner.progress.clone(),
        stop: stop.clone(),
        restart: restart.clone(),
    };
    (runner.version, runner.fresh && runner.waiting.is_none(), control)
}

struct Runner {
    this: Weak<RefCell<Self>>,
    sink: Rc<dyn Sink>,
    redraw: UseForceUpdateHandle,
    request: Option<Request>,
    task: Option<Task>,
    started: f64,
    /// Set while `task` serves an earlier request and has its grace.
    waiting: Option<Timeout>,
    batch: Vec<Event>,
    batch_timer: Option<Timeout>,
    status: Status,
    progress: AttrValue,
    version: u64,
    fresh: bool,
    dirty: bool,
}

impl Runner {
    fn new(this: Weak<RefCell<Self>>, sink: Rc<dyn Sink>, redraw: UseForceUpdateHandle) -> Self {
        Self {
            this,
            sink,
            redraw,
            request: None,
            task: None,
            started: 0.0,
            waiting: None,
            batch: Vec::new(),
            batch_timer: None,
            status: Status::Idle,
            progress: AttrValue::default(),
            version: 0,
            fresh: false,
            dirty: false,
        }
    }

    /// Acts on the runner from outside a render.
    fn enter(this: &Weak<RefCell<Self>>, act: impl FnOnce(&mut Self)) {
        let Some(this) = this.upgrade() else { return };
        let mut runner = this.borrow_mut();
        act(&mut runner);
        let redraw = std::mem::take(&mut runner.dirty).then(|| runner.redraw.clone());
        drop(runner);
        redraw.inspect(|redraw| redraw.force_update());
    }

    fn after(&self, milliseconds: u32, act: fn(&mut Self)) -> Timeout {
        let this = self.this.clone();
        Timeout::new(milliseconds, move || Self::enter(&this, act))
    }

    fn ask(&mut self, request: Option<Request>) {
        if self.request == request {
            return;
        }
        self.request = request;
        let grace = self.started + GRACE_MS - now();
        if self.task.is_some() && self.request.is_some() && grace > 0.0 {
            self.waiting = Some(self.after(grace as u32, Self::start));
        } else {
            self.start();
        }
    }

    fn start(&mut self) {
        (self.task, self.waiting, self.batch_timer) = (None, None, None);
        self.batch.clear();
        (self.fresh, self.dirty, self.started) = (false, true, now());
        self.progress = AttrValue::default();
        let this = self.this.clone();
        let listen = Rc::new(move |event| Self::enter(&this, |runner| runner.hear(event)));
        self.status = match self.request.as_ref().map(|request| Task::start(request, listen)) {
            None => Status::Idle,
            Some(Err(failure)) => Status::Failed(failure.into()),
            Some(Ok(task)) => {
                self.task = Some(task);
                Status::Running
            }
        };
    }

    fn stop(&mut self) {
        if self.waiting.is_some() {
            self.start();
        }
        if self.task.is_some() {
            self.finish(Status::Stopped);
        }
    }

    fn hear(&mut self, event: Event) {
        match event {
            Event::Done => return self.finish(Status::Done),
            Event::Failed(failure) => return self.finish(Status::Failed(failure.into())),
            event => self.batch.push(event),
        }
        if self.batch_timer.is_none() {
            let delay = if self.fresh { LATER_BATCH_MS } else { FIRST_BATCH_MS };
            self.batch_timer = Some(self.after(delay, Self::flush));
        }
    }

    fn flush(&mut self) {
        (self.batch_timer, self.dirty) = (None, true);
        for event in std::mem::take(&mut self.batch) {
            if let Event::Progress(progress) = event {
                self.progress = progress.into();
            } else {
                self.begin_answer();
                self.sink.push(event);
                self.version += 1;
            }
        }
    }

    fn begin_answer(&mut self) {
        if !std::mem::replace(&mut self.fresh, true) {
            self.sink.clear();
            self.version += 1;
        }
    }

    fn finish(&mut self, status: Status) {
        self.flush();
        if status == Status::Done {
            self.begin_answer();
        }
        (self.task, self.status) = (None, status);
        if self.waiting.is_some() {
            self.start();
        }
    }
}
