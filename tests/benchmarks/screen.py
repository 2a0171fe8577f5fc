"""An X server of its own for scripts/race, which watches any program from outside: by its pixels and its answers."""

import ctypes
import mmap
import os
import select
import struct
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

PATIENCE_SECONDS = 20
CLIENT_MESSAGE = 33
# On the root window, the first brings the answers to pings, and the second tells of new windows.
STRUCTURE_NOTIFY, SUBSTRUCTURE_NOTIFY = 1 << 17, 1 << 19
MAP_NOTIFY = 19
EVENT_SIZE = 192

# The colours at some offsets in the frame buffer.
Sample = dict[int, bytes]


@dataclass(frozen=True)
class Box:
    x: int
    y: int
    width: int
    height: int


class Screen:
    def __init__(self, folder: Path, width: int, height: int) -> None:
        self.width, self.height = width, height
        reader, writer = os.pipe()
        self.server = subprocess.Popen(["Xvfb", "-displayfd", str(writer), "-noreset", "-fbdir", folder, "-screen", "0",
                                        f"{width}x{height}x24"], pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with os.fdopen(reader) as number:
            self.name = ":" + number.readline().strip()
        with (folder / "Xvfb_screen0").open("rb") as file:
            self.pixels = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        self.x11 = ctypes.CDLL("libX11.so.6")
        self.x11.XOpenDisplay.restype = ctypes.c_void_p
        self.display = ctypes.c_void_p(self.x11.XOpenDisplay(self.name.encode()))
        self.x11.XSelectInput(self.display, self.x11.XDefaultRootWindow(self.display),
                              STRUCTURE_NOTIFY | SUBSTRUCTURE_NOTIFY)
        self.x11.XFlush(self.display)
        self.window = 0

    def __enter__(self) -> "Screen":
        return self

    def __exit__(self, *_: object) -> None:
        self.server.terminate()
        self.server.wait()

    def sample(self, box: Box) -> Sample:
        first = len(self.pixels) - 4 * self.width * self.height
        offsets = [first + 4 * (y * self.width + x)
                   for y in range(box.y, box.y + box.height, 17) for x in range(box.x, box.x + box.width, 17)]
        sample = {offset: self.pixels[offset:offset + 3] for offset in offsets}
        if len(set(sample.values())) < 12:
            raise RuntimeError(f"There is no picture in {box}.")
        return sample

    def shows(self, sample: Sample) -> bool:
        # Water moves.
        return sum(self.pixels[offset:offset + 3] == colour for offset, colour in sample.items()) >= 0.8 * len(sample)

    def wait_for(self, sample: Sample) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not self.shows(sample):
            if time.monotonic() > deadline:
                raise TimeoutError("The picture did not appear.")
            time.sleep(0.002)

    def ping(self) -> None:
        """Returns once the window's event loop has answered."""
        self._send("_NET_WM_PING")
        while not self._read_events():
            if not select.select([self.x11.XConnectionNumber(self.display)], [], [], PATIENCE_SECONDS)[0]:
                raise TimeoutError("The window does not answer.")

    def fill_with_window(self) -> None:
        self._read_events()
        self.x11.XMoveResizeWindow(self.display, self.window, 0, 0, self.width, self.height)
        self.x11.XFlush(self.display)

    def close_window(self) -> None:
        self._send("WM_DELETE_WINDOW")

    def _read_events(self) -> bool:
        """Notes the newest window, and tells whether a ping has come back."""
        event = ctypes.create_string_buffer(EVENT_SIZE)
        has_answer = False
        while self.x11.XPending(self.display):
            self.x11.XNextEvent(self.display, event)
            kind, *_, window = struct.unpack_from("iLiPLL", event)
            has_answer |= kind == CLIENT_MESSAGE
            self.window = window if kind == MAP_NOTIFY else self.window
        return has_answer

    def _send(self, protocol: str) -> None:
        self._read_events()
        protocols, wanted = (self.x11.XInternAtom(self.display, name.encode(), 0) for name in ("WM_PROTOCOLS", protocol))
        event = struct.pack("iLiPLLi3l", CLIENT_MESSAGE, 0, 1, 0, self.window, protocols, 32, wanted, 0, self.window)
        self.x11.XSendEvent(self.display, self.window, 0, 0, event.ljust(EVENT_SIZE, b"\0"))
        self.x11.XFlush(self.display)
