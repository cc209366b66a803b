// SPDX-License-Identifier: GPL-2.0
/* The controller's instruction set and memory. */
#include "controller.h"

/* The modules' instruction tables, at HD_OSC_TYPICAL_KHZ */
#define TYPICAL_SHORT_NS	38000U
#define TYPICAL_LONG_NS		1520000U

/* The SPLC780D's datasheet, over its whole temperature range */
#define SLOW_SHORT_NS		100000
#define SLOW_LONG_NS		4100000

/* The HD44780U's datasheet: tADD is 1.5 clocks, and the reset takes 10 ms. */
#define COUNT_NS_AT_1_KHZ	1500000
#define RESET_NS		10000000

/* Reported for the AIP31068, and taken to be at the typical oscillator */
#define AIP31068_SHORT_NS	39000U
#define AIP31068_DATA_NS	43000U
#define AIP31068_LONG_NS	1530000U
#define AIP31068_POWER_UP_NS	15000000

/* The same for the ST7032 */
#define ST7032_SHORT_NS		26300U
#define ST7032_LONG_NS		1080000U

/* The WS0010 lists only Clear; for the rest, this is the longest figure found. */
#define WS0010_SHORT_NS		600000
#define WS0010_CLEAR_NS		6200000

/* An instruction's longest time is ten clocks. */
#define MOST_CLOCKS		10
#define FEWEST_CLOCKS		5

#define DDRAM_ADDRESS_MASK	0x7f

static void set_times(struct hd_controller *hd, __u32 khz, __u32 short_ns, __u32 data_ns,
		      __u32 long_ns)
{
	hd->short_ns = short_ns * HD_OSC_TYPICAL_KHZ / khz;
	hd->data_ns = data_ns * HD_OSC_TYPICAL_KHZ / khz;
	hd->clear_ns = long_ns * HD_OSC_TYPICAL_KHZ / khz;
	hd->home_ns = hd_is_oled(hd) ? hd->short_ns : hd->clear_ns;
}

void hd_controller_init(struct hd_controller *hd, const struct hd_chip_config *config,
			__u64 now_ns)
{
	__u32 khz = config->osc_khz ? config->osc_khz : HD_OSC_TYPICAL_KHZ;

	memset(hd, 0, sizeof(*hd));
	hd->config = *config;
	hd->chance = config->uneven_seed;
	hd->count_ns = COUNT_NS_AT_1_KHZ / khz;
	if (config->chip == HD_CHIP_SLOW_SPLC780D)
		set_times(hd, HD_OSC_TYPICAL_KHZ, SLOW_SHORT_NS, SLOW_SHORT_NS, SLOW_LONG_NS);
	else if (config->chip == HD_CHIP_WS0010)
		set_times(hd, HD_OSC_TYPICAL_KHZ, WS0010_SHORT_NS, WS0010_SHORT_NS,
			  WS0010_CLEAR_NS);
	else if (config->chip == HD_CHIP_AIP31068)
		set_times(hd, khz, AIP31068_SHORT_NS, AIP31068_DATA_NS, AIP31068_LONG_NS);
	else if (config->chip == HD_CHIP_ST7032)
		set_times(hd, khz, ST7032_SHORT_NS, ST7032_SHORT_NS, ST7032_LONG_NS);
	else
		set_times(hd, khz, TYPICAL_SHORT_NS, TYPICAL_SHORT_NS, TYPICAL_LONG_NS);
	hd_controller_power_on(hd, now_ns);
}

static void home(struct hd_controller *hd)
{
	hd->address = 0;
	hd->in_cgram = false;
	hd->shift = 0;
}

static void clear(struct hd_controller *hd)
{
	memset(hd->oled_ddram, ' ', sizeof(hd->oled_ddram));
	hd->entry |= HD_ENTRY_INCREMENT;
	home(hd);
}

/* @now_ns may lie ahead: the controller is dead until then. */
void hd_controller_power_on(struct hd_controller *hd, __u64 now_ns)
{
	unsigned int i;

	/* CGRAM is undefined: make it something that no host would want. */
	for (i = 0; i < HD_CGRAM_SIZE; i++)
		hd->cgram[i] = i * 0x4d + 0xb5;

	hd->entry = 0;
	clear(hd);
	hd->display = 0;
	hd->function = HD_FUNCTION_8BIT;
	hd->function_was_set = false;
	hd->read_is_valid = false;
	hd->half = false;
	hd->refused = true;
	hd->init_step = 0;
	memset(&hd->oled, 0, sizeof(hd->oled));
	memset(&hd->st7032, 0, sizeof(hd->st7032));
	hd->powered_ns = now_ns;
	hd->started_ns = now_ns;
	hd->address_ns = 0;
	hd->awake_ns = now_ns + HD_POWER_UP_NS;
	hd->ready_ns = now_ns + RESET_NS;
	if (hd_is_oled(hd) || hd->config.chip == HD_CHIP_AIP31068) {
		hd->ready_ns = now_ns;
		hd->ready_ns += hd_is_oled(hd) ? HD_OLED_POWER_UP_NS : AIP31068_POWER_UP_NS;
		hd->awake_ns = hd->ready_ns;
	}
}

/* Return: how many cells come before @address, line after line, or -1 if it is undefined. */
int hd_controller_ddram_index(const struct hd_controller *hd, unsigned int address)
{
	unsigned int size = hd_ddram_size(hd), digit = address % HD_LINE2_ADDRESS;

	if (!(hd->function & HD_FUNCTION_2LINE))
		return address < size ? (int)address : -1;
	return digit < size / 2 ? (int)(address / HD_LINE2_ADDRESS * size / 2 + digit) : -1;
}

/* Return: where the cell of that @index is in &hd_controller.oled_ddram. */
unsigned int hd_controller_ddram_offset(const struct hd_controller *hd, unsigned int index)
{
	const unsigned int length = HD_OLED_DDRAM_SIZE / 2, extra = length - HD_LINE_SIZE;
	unsigned int line = index / length, digit = index % length;

	if (!hd_is_oled(hd) || !(hd->function & HD_FUNCTION_2LINE))
		return index;
	if (digit < HD_LINE_SIZE)
		return line * HD_LINE_SIZE + digit;
	return HD_DDRAM_SIZE + line * extra + digit - HD_LINE_SIZE;
}

static __u8 *addressed_byte(struct hd_controller *hd)
{
	int index;

	if (hd->in_cgram)
		return &hd->cgram[hd->address];
	index = hd_controller_ddram_index(hd, hd->address);
	return index < 0 ? NULL : &hd->oled_ddram[hd_controller_ddram_offset(hd, index)];
}

static void step_address(struct hd_controller *hd, bool up)
{
	int index = hd_controller_ddram_index(hd, hd->address);
	int step = up ? 1 : -1;

	if (hd->in_cgram) {
		hd->address = (hd->address + step) & (HD_CGRAM_SIZE - 1);
	} else if (index < 0 || hd_is_oled(hd)) {
		hd->address = (hd->address + step) & DDRAM_ADDRESS_MASK;
	} else {
		index = (index + step + HD_DDRAM_SIZE) % HD_DDRAM_SIZE;
		if ((hd->function & HD_FUNCTION_2LINE) && index >= HD_LINE_SIZE)
			index += HD_LINE2_ADDRESS - HD_LINE_SIZE;
		hd->address = index;
	}
}

static void shift_display(struct hd_controller *hd, bool left)
{
	hd->shift = (hd->shift + (left ? 1 : hd_ddram_size(hd) - 1)) % hd_ddram_size(hd);
}

/* Only this fills the data register, which is why other reads are invalid. */
static void prefetch(struct hd_controller *hd)
{
	const __u8 *byte = addressed_byte(hd);

	if (byte)
		hd->data_register = *byte;
	hd->read_is_valid = true;
}

static void set_function(struct hd_controller *hd, __u8 byte)
{
	if ((hd->display & HD_DISPLAY_ON) && ((hd->function ^ byte) & HD_FUNCTION_2LINE))
		hd->counters.line_changes++;
	hd->function = byte & (HD_FUNCTION_8BIT | HD_FUNCTION_2LINE | HD_FUNCTION_5X10);
	if (hd->config.chip == HD_CHIP_AIP31068 || hd_is_st7032(hd))
		hd->function |= HD_FUNCTION_8BIT;
	hd->function_was_set = true;
	hd->half = false;
}

static void shift(struct hd_controller *hd, __u8 byte)
{
	if (byte & HD_SHIFT_DISPLAY) {
		shift_display(hd, !(byte & HD_SHIFT_RIGHT));
		return;
	}
	step_address(hd, byte & HD_SHIFT_RIGHT);
	if (!hd->in_cgram)
		prefetch(hd);
}

static __u32 execute(struct hd_controller *hd, __u8 byte)
{
	if (byte & (HD_SET_DDRAM | HD_SET_CGRAM)) {
		hd->in_cgram = !(byte & HD_SET_DDRAM);
		hd->address = byte & (hd->in_cgram ? HD_CGRAM_SIZE - 1 : DDRAM_ADDRESS_MASK);
		prefetch(hd);
		if (!addressed_byte(hd))
			return BIT(HD_RULE_UNDEFINED_ADDRESS);
	} else if (byte & HD_FUNCTION) {
		set_function(hd, byte);
	} else if (byte & HD_SHIFT) {
		shift(hd, byte);
	} else if (byte & HD_DISPLAY) {
		if (hd->display & ~byte & HD_DISPLAY_ON)
			hd->counters.display_offs++;
		hd->display = byte & ~HD_DISPLAY;
	} else if (byte & HD_ENTRY) {
		hd->entry = byte & ~HD_ENTRY;
	} else if (byte & HD_HOME) {
		hd->counters.homes++;
		home(hd);
	} else if (byte & HD_CLEAR) {
		hd->counters.clears++;
		clear(hd);
	}
	return 0;
}

/* After a data transfer the counter moves on, but only once the flag has cleared. */
static void advance(struct hd_controller *hd)
{
	hd->late_address = hd->address;
	hd->address_ns = hd->ready_ns + hd->count_ns;
	step_address(hd, hd->entry & HD_ENTRY_INCREMENT);
}

static __u32 store(struct hd_controller *hd, __u8 byte)
{
	__u8 *target = addressed_byte(hd);

	hd->counters.data_writes++;
	hd->data_register = byte;
	if (target)
		*target = byte;
	if (hd->in_cgram)
		hd->counters.glyph_writes++;
	else if (hd->entry & HD_ENTRY_SHIFT)
		shift_display(hd, hd->entry & HD_ENTRY_INCREMENT);
	advance(hd);

	return target ? 0 : BIT(HD_RULE_UNDEFINED_ADDRESS);
}

static void become_busy(struct hd_controller *hd, __u64 now_ns, __u32 duration_ns)
{
	hd->started_ns = now_ns;
	hd->ready_ns = now_ns + duration_ns;
	hd->address_ns = 0;
}

static void follow_start_up(struct hd_controller *hd, bool rs, __u8 byte)
{
	bool wakes = !rs && (byte & HD_DATA_HIGH) == (HD_FUNCTION | HD_FUNCTION_8BIT);

	if (wakes && !hd_is_oled(hd) && hd->init_step < HD_INIT_STEPS)
		hd->init_step++;
	else
		hd->init_step = HD_INIT_STEPS + 1;
}

static __u32 at_most(struct hd_controller *hd, __u32 longest_ns)
{
	unsigned int spared;

	if (!hd->config.uneven_seed)
		return longest_ns;
	hd->chance = hd->chance * 1664525 + 1013904223;
	spared = (hd->chance >> 16) % (MOST_CLOCKS - FEWEST_CLOCKS + 1);
	return longest_ns - longest_ns / MOST_CLOCKS * spared;
}

static __u32 time_of(struct hd_controller *hd, bool rs, __u8 byte)
{
	if (rs)
		return at_most(hd, hd->data_ns);
	if (!byte || byte >= HD_ENTRY)
		return at_most(hd, hd->short_ns);
	return byte == HD_CLEAR ? hd->clear_ns : hd->home_ns;
}

__u32 hd_controller_write(struct hd_controller *hd, __u64 now_ns, bool rs, __u8 byte)
{
	__u32 broken = 0;

	follow_start_up(hd, rs, byte);
	become_busy(hd, now_ns, time_of(hd, rs, byte));
	hd->counters.instructions++;
	hd->read_is_valid = false;
	if (!(hd_is_oled(hd) && hd_ws0010_takes(hd, rs, byte, &broken)) &&
	    !(hd_is_st7032(hd) && hd_st7032_takes(hd, rs, byte, &broken)))
		broken |= rs ? store(hd, byte) : execute(hd, byte);
	hd->counters.done_ns = hd->ready_ns;

	return broken;
}

/* The host has taken &hd_controller.data_register. */
__u32 hd_controller_read(struct hd_controller *hd, __u64 now_ns)
{
	__u32 broken = 0;

	if (!hd->read_is_valid)
		broken |= BIT(HD_RULE_INVALID_READ);
	if (!addressed_byte(hd))
		broken |= BIT(HD_RULE_UNDEFINED_ADDRESS);

	become_busy(hd, now_ns, at_most(hd, hd->short_ns));
	hd->counters.data_reads++;
	advance(hd);
	prefetch(hd);

	return broken;
}
