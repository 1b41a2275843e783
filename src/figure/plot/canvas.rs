//! A plotters backend that draws into a scene, so charts share the writers and the dark theme.

use crate::figure::scene::label::{half_size, plain};
use crate::figure::{Form, Ink, Mark, Point, Scene};
use plotters::coord::Shift;
use plotters::drawing::{DrawingArea, IntoDrawingArea};
use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use std::convert::Infallible;

type Painted<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

pub struct Canvas<'a>(&'a mut Scene);

impl Ink {
    /// The colour to hand to plotters. The canvas knows the ink again by it.
    pub fn rgb(self) -> RGBColor {
        let [_, r, g, b] = self.swatch().1.to_be_bytes();
        RGBColor(r, g, b)
    }

    fn of(colour: BackendColor) -> Self {
        let (r, g, b) = colour.rgb;
        Self::all().find(|ink| ink.rgb() == RGBColor(r, g, b)).unwrap_or(Self::Text)
    }
}

/// The scene that `draw` makes with plotters, in the colours of `Ink::rgb`. It is left empty if
/// plotters finds no room for the layout.
pub fn plot<E>(
    size: Point,
    description: String,
    draw: impl FnOnce(DrawingArea<Canvas, Shift>) -> Result<(), E>,
) -> Scene {
    let mut scene = Scene { size, description, marks: Vec::new() };
    if draw(Canvas(&mut scene).into_drawing_area()).is_err() {
        scene.marks.clear();
    }
    scene
}

fn point((x, y): BackendCoord) -> Point {
    [x.into(), y.into()]
}

impl Canvas<'_> {
    fn add(&mut self, form: Form, style: &impl BackendStyle, fill: bool) -> Painted {
        let (ink, alpha) = (Ink::of(style.color()), style.color().alpha);
        let mark =
            if fill { form.fill(ink) } else { form.stroke(ink, style.stroke_width().into()) };
        self.0.marks.extend((alpha > 0.0).then_some(Mark { opacity: alpha, ..mark }));
        Ok(())
    }
}

impl DrawingBackend for Canvas<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.0.size[0] as u32, self.0.size[1] as u32)
    }

    fn ensure_prepared(&mut self) -> Painted {
        Ok(())
    }

    fn present(&mut self) -> Painted {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Painted {
        self.add(Form::Disc(point(at), 0.6), &colour, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        a: BackendCoord,
        b: BackendCoord,
        style: &S,
    ) -> Painted {
        self.draw_path([a, b], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        a: BackendCoord,
        b: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Painted {
        self.add(
            Form::Polygon(crate::figure::scene::flat::rectangle([point(a), point(b)])),
            style,
            fill,
        )
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Painted {
        let mut line = Vec::from_iter(path.into_iter().map(point));
        line.dedup();
        self.add(Form::line(line), style, false)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        at: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Painted {
        self.add(Form::Disc(point(at), radius.into()), style, fill)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Painted {
        self.add(Form::Polygon(corners.into_iter().map(point).collect()), style, true)
    }

    /// Text is always level.
    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        at: BackendCoord,
    ) -> Painted {
        let ([x, y], [wide, high]) = (point(at), half_size(&plain(text), style.size()));
        let x = match style.anchor().h_pos {
            HPos::Left => x + wide,
            HPos::Center => x,
            HPos::Right => x - wide,
        };
        let y = match style.anchor().v_pos {
            VPos::Top => y + high,
            VPos::Center => y,
            VPos::Bottom => y - high,
        };
        self.add(Form::Text([x, y], plain(text), style.size()), &style.color(), true)
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Painted<(u32, u32)> {
        Ok(half_size(&plain(text), style.size()).map(|half| (2.0 * half) as u32).into())
    }
}
