// SPDX-License-Identifier: GPL-2.0
/* Wires: none is open or shorted. */

#include "checks.h"

enum verdict check_wires(struct display *display)
{
	static const char name[] = "wires: none is open or shorted";
	bool readable = display->wiring.readable;
	enum verdict verdict;
	struct port port;

	port_open(&port, display);
	verdict = probe_pull_ups(&port);
	port_close(&port);

	if (verdict == WIRES_HIDDEN || (verdict == WIRES_LOOSE && readable)) {
		ktap_skip(name, "the evidence is weak");
		return verdict;
	}

	if (verdict == WIRES_LOOSE)
		ktap_next("Check VDD, and that the pin_ parameters are GPIO numbers, not places on the header.");
	else if (verdict != WIRES_SOUND)
		ktap_next(verdict == WIRES_CROSSED ? REORDER : MEND);
	else if (!readable)
		ktap_note("Not tested: the contrast, the wires to E and RW, and the order of the rest. If no text shows, run lcdcheck --eye.");

	ktap_result(verdict == WIRES_SOUND, name);

	return verdict;
}
