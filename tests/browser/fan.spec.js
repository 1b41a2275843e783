// Slices, the tetrahedron, colours, the polytope and the list of cones.
import { expect, test } from "./fixture.js";
import { example } from "./problems.js";

const COINS = {
  ideal: "x1 - t^5, x2 - t^12, x3 - t^20",
  from: "weight(0,1,1,1; grevlex)",
  to: "eliminate(t)",
};
const KATSURA = {
  ideal: `a + 2b + 2c + 2d - 1, a^2 + 2b^2 + 2c^2 + 2d^2 - a,
    2ab + 2bc + 2cd - b, 2ac + b^2 + 2bd - c`,
};
const CONE = { ideal: "x - uv, y - u^2, z - v^2", from: "weight(0,0,1,1,1; grevlex)" };
const BISECTOR = {
  vars: "x1, y1, z1, x2, y2, z2, x, y, z",
  to: "eliminate(x1, y1, z1, x2, y2, z2)",
  ideal: `y1 - x1^2, z1 - x1^3, x2, y2 - 1, x - x1 + 2*x1*(y - y1) + 3*x1^2*(z - z1), z - z2,
    (x - x1)^2 + (y - y1)^2 + (z - z1)^2 - (x - x2)^2 - (y - y2)^2 - (z - z2)^2`,
};

/** The 2 × 2 minors of a 3 × 4 matrix: 4,488 cones. */
function minors() {
  const pairs = (items) => items.flatMap((p, i) => items.slice(i + 1).map((q) => [p, q]));
  const minor = ([r, s], [i, j]) => `${r}${i}*${s}${j} - ${r}${j}*${s}${i}`;
  const all = pairs(["a", "b", "c"]).flatMap((rows) =>
    pairs([1, 2, 3, 4]).map((columns) => minor(rows, columns)),
  );
  return all.join(", ");
}

const path = (page) => page.locator("[data-path]");
const picture = (page) => page.locator(".picture");

for (const [name, problem] of Object.entries({ COINS, KATSURA, CONE, BISECTOR })) {
  test(`${name.toLowerCase()} opens on a slice with the path on it`, async ({ app, page }) => {
    await app.open(problem);
    await expect(picture(page)).toContainText(`${await app.cones.count()} cones in this slice`);
    await expect(picture(page)).not.toContainText("so far");
    await expect(path(page)).toHaveAttribute("d", /^M\S+( \S+)+$/);
    await expect(app.crossings).not.toHaveCount(0);
  });
}

test("the plane is turned or typed, and the link keeps it", async ({ app, page }) => {
  await app.open(COINS);
  await expect(picture(page)).toContainText("(0, 5, 4, 0)");
  await page.getByLabel("Tilt the slice about").fill("60");
  await expect(picture(page)).not.toContainText("(0, 5, 4, 0)");
  await expect(page).toHaveURL(/turn=60/);

  await app.button("Aim").click();
  const third = page.getByLabel("One more weight");
  await third.fill("0, 1");
  await expect(page.getByRole("alert")).toContainText("2 entries for 4 variables");
  await third.fill("1, 1, 1, 1");
  await expect(picture(page)).toContainText("in line with σ and τ");
  await third.fill("0, 7, 1, 0");
  await expect(page).toHaveURL(/third=0.*7/);
  await page.reload();
  await expect(picture(page)).toContainText("(0, 7, 1, 0)");
  await expect(app.crossings).toHaveCount(8);
});

test("tilting the slice does not walk again", async ({ app, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.asked = [];
    Worker.prototype.postMessage = function (message) {
      window.asked.push(...Object.keys(message));
      post.call(this, message);
    };
  });
  await app.open(COINS);
  await page.getByLabel("Tilt the slice about").fill("60");
  await expect(picture(page)).not.toContainText("(0, 5, 4, 0)");
  const asked = await page.evaluate(() => window.asked.filter((it) => ["Walk", "Slice"].includes(it)));
  expect(asked).toEqual(["Walk", "Slice"]);
});

test("a search for cones that ran out of time can go on", async ({ app, page }) => {
  // The workers' clock races, so that the first search ends early.
  await page.route("**/worker-loop.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${await response.text()}\nlet time = 0; performance.now = () => (time += 1e4);` });
  });
  await app.open({ ideal: example("sturmfels") });
  await expect(picture(page)).toContainText("so far");
  await app.button("Find more cones").click();
  await expect(app.cones).toHaveCount(360);
});

for (const [name, problem] of Object.entries({ COINS, KATSURA })) {
  test(`${name.toLowerCase()} turns in 3D by mouse, keys and touch`, async ({ app, page }) => {
    await app.open(problem);
    await app.button("3D").click();
    await expect(page).toHaveURL(/solid=/);
    const box = await picture(page).boundingBox();
    const [x, y] = [box.x + 40, box.y + 40];
    const byMouse = async () => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 60, y + 10, { steps: 3 });
      await page.mouse.up();
    };
    const byKeys = () => picture(page).press("Shift+ArrowLeft");
    const byTouch = async () => {
      const device = await page.context().newCDPSession(page);
      const touch = (type, ...touchPoints) =>
        device.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x, y });
      for (const down of [20, 40, 60]) await touch("touchMove", { x, y: y + down });
      await touch("touchEnd");
    };
    for (const turn of [byMouse, byKeys, byTouch]) {
      const before = await path(page).getAttribute("d");
      await turn();
      await expect(path(page)).not.toHaveAttribute("d", before);
    }
  });
}

test("cones are coloured by choice, with a legend", async ({ app, page }) => {
  await app.open();
  await app.button("Show").click();
  await page.getByLabel("Colour the cones by").selectOption("size");
  await expect(picture(page)).toContainText("basis size:");
  const fills = await app.cones.evaluateAll((all) => all.map((it) => it.getAttribute("fill")));
  expect(new Set(fills).size).toBe(3);
  await expect(page).toHaveURL(/colour=size/);
  await page.getByLabel("Graph of flips").check();
  await expect(picture(page)).toContainText("flips");
});

test("the polytope leaves the fan and the strip their sizes", async ({ app, page }) => {
  await app.open({ ...COINS, polytope: 1 });
  await expect(page.locator("[data-vertex]")).toHaveCount(33);
  for (const part of [picture(page), page.locator(".strip")]) {
    const size = await part.evaluate((it) => `0 0 ${it.clientWidth} ${it.clientHeight}`);
    await expect(part.locator("svg")).toHaveAttribute("viewBox", size);
  }
});

test("a vertex of the polytope selects its cone", async ({ app, page }) => {
  await app.open({ polytope: 1 });
  const vertices = page.locator("[data-vertex]");
  await expect(vertices).toHaveCount(7);
  const box = await vertices.last().boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await expect(app.views).toContainText("Selected cone");
  await expect(page).toHaveURL(RegExp(`cone=${await vertices.last().getAttribute("data-vertex")}`));

  await app.open({ ...KATSURA, polytope: 1 });
  await expect(page.locator(".polytope")).toContainText("has dimension 4");
});

test("the list is searched and sorted, and gives what follows from the fan", async ({ app, page }) => {
  await app.open();
  const panel = await app.tab("Fan");
  await expect(panel).toContainText("8 edges");
  await expect(panel).toContainText(/1.*8.*14.*7/);
  const rows = panel.locator("tbody tr");
  await expect(rows).toHaveCount(7);
  await expect(rows.first().locator("td")).toHaveText(["x2−yy2−xz−yz", "weight(2,2,1)step 0"]);
  await panel.getByRole("searchbox").fill("x^2, xz");
  await expect(rows).toHaveCount(3);
  await app.button("Widen this column").click();
  await app.button("Size").click();
  await app.button("Size").click();
  await expect(page).toHaveURL(/sort=-size/);
  await page.reload();
  await expect(rows.locator("td:nth-child(5)")).toHaveText(["4", "4", "3"]);
  await app.button("Universal Gröbner basis").click();
  await expect(panel).toContainText("a Gröbner basis for every order");
});

test("a list of thousands draws only the rows in sight", async ({ app, page }) => {
  await app.open({ ideal: minors(), tab: "cones" });
  const panel = page.getByRole("tabpanel");
  await expect(panel.getByRole("heading", { level: 2 })).toHaveText("4488 cones");
  expect(await panel.locator("tbody tr").count()).toBeLessThan(30);
  await panel.locator(".cone-list").evaluate((list) => (list.scrollTop = list.scrollHeight));
  await app.button("Select cone 4488").click();
  await expect(app.views).toContainText("Selected cone");
});

test("a symmetry folds the list into orbits, and a false one is refused", async ({ app }) => {
  await app.open({ ideal: "ac - b^2, ad - bc, bd - c^2" });
  const panel = await app.tab("Fan");
  const symmetry = panel.getByLabel("Symmetry");
  await symmetry.fill("(a d)(b c)");
  await panel.locator("tbody tr").first().hover();
  await expect(symmetry).toHaveValue("(a d)(b c)");
  await symmetry.press("Enter");
  await expect(panel).toContainText("8 cones in 5 orbits");
  await symmetry.fill("(a b)");
  await symmetry.press("Enter");
  await expect(panel.getByRole("alert")).toContainText("does not fix the ideal");
});
