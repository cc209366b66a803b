// SPDX-License-Identifier: GPL-2.0
/*
 * The 6800-style bus on GPIO lines: strobes, nibbles and their timing.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/minmax.h>

#include "bus.h"
#include "compat.h"

/*
 * The slowest figures in the HD44780U, SPLC780D, KS0066U and ST7066U datasheets,
 * which are those for 2.7 V. E is high for longer than data takes to set up
 * (195 ns), so that needs no wait of its own.
 */
#define LCD_E_CYCLE_NS		1200
#define LCD_E_HIGH_NS		480
#define LCD_SETUP_NS		60	/* RS and R/W, before E rises */
#define LCD_HOLD_NS		20	/* every line, after E falls */
#define LCD_READ_NS		360	/* from E rising to the answer */

/* How late a rising edge may be: a level shifter's 10 kOhm into 100 pF of cable */
#define LCD_RISE_NS		1000

/* If lowering E takes longer, an interrupt may have come after the edge */
#define LCD_FALL_CALL_NS	1500

/* One transfer may be slow by chance; the quickest of this many is not */
#define LCD_TRANSFER_SAMPLES	8

/* A borrower that dies closes its files in any order, so its lines may come late */
#define LCD_RECLAIM_TRIES	20
#define LCD_RECLAIM_PAUSE_NS	10000000

/* In the order of an instruction's bits. E comes last, so is set last. */
enum lcd_line {
	LCD_LINE_DB0,
	LCD_LINE_DB4 = 4,
	LCD_LINE_RS = 8,
	LCD_LINE_RW,
	LCD_LINE_E,
	LCD_LINE_E2,
	LCD_LINE_COUNT
};

#define LCD_DATA_LINES		GENMASK(LCD_LINE_RS - 1, LCD_LINE_DB0)
#define LCD_SELECT_LINES	GENMASK(LCD_LINE_RW, LCD_LINE_RS)
#define LCD_ENABLE_LINES	GENMASK(LCD_LINE_E2, LCD_LINE_E)

static const struct {
	const char *property;
	const char *label;
} lcd_line_names[LCD_LINE_COUNT] = {
	{ "data", "lcd6800 DB0" }, { "data", "lcd6800 DB1" },
	{ "data", "lcd6800 DB2" }, { "data", "lcd6800 DB3" },
	{ "data", "lcd6800 DB4" }, { "data", "lcd6800 DB5" },
	{ "data", "lcd6800 DB6" }, { "data", "lcd6800 DB7" },
	{ "rs", "lcd6800 RS" }, { "rw", "lcd6800 RW" },
	{ "enable", "lcd6800 E" }, { "enable", "lcd6800 E2" },
};

/**
 * struct lcd_gpio - the lines; guarded by &lcd_display.bus_lock
 * @bus: what every bus has
 * @dev: the device that names the lines
 * @lines: by &enum lcd_line; NULL where not wired, or released
 * @wired: a bit for each line that the device names
 * @sleeping: a bit for each line on an expander, where an edge is a whole transfer
 * @levels: a bit for each line that was last driven high
 * @listening: the data lines are inputs
 * @transfers: an expander's edges of E that have been timed, up to the few needed
 * @transfer_ns: the quickest of them
 * @lead_ns: time that is sure to pass between asking for an edge of E and the edge
 */
struct lcd_gpio {
	struct lcd_bus bus;
	struct device *dev;

	struct gpio_desc *lines[LCD_LINE_COUNT];
	unsigned long wired;
	unsigned long sleeping;
	unsigned long levels;
	bool listening;

	unsigned int transfers;
	s64 transfer_ns;
	s64 lead_ns;
};

static struct lcd_gpio *to_lcd_gpio(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_gpio, bus);
}

/*
 * Note when the lines in @changes, which have just been set, are sure to have
 * changed. A write may be posted: a Pi 5's wait for its PCIe link to wake, and
 * then arrive all at once. A read cannot overtake them, whatever it returns.
 */
static void lcd_gpio_settle(struct lcd_gpio *gpio, unsigned long changes)
{
	struct lcd_bus *bus = &gpio->bus;
	unsigned long posted = changes & ~gpio->sleeping;

	if (posted)
		gpiod_get_raw_value(gpio->lines[__fls(posted)]);

	bus->sent_at = ktime_get();
	if (changes & LCD_SELECT_LINES)
		lcd_bus_hold_off(bus, bus->sent_at,
				 LCD_RISE_NS + LCD_SETUP_NS + READ_ONCE(bus->delay_ns));
}

/* The result is 0 on a kernel that gives none */
static int lcd_gpio_set_one(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(LCD_GPIO_SET_CAN_FAIL, gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

static int lcd_gpio_set_many(struct lcd_gpio *gpio, unsigned long mask)
{
	struct gpio_desc *descs[LCD_LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &mask, LCD_LINE_COUNT) {
		__assign_bit(count, &values, gpio->levels & BIT(line));
		descs[count++] = gpio->lines[line];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* Set those of the lines in @mask that must change, in one call */
static int lcd_gpio_drive(struct lcd_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changes = (gpio->levels ^ levels) & mask & gpio->wired;
	int err;

	if (!changes)
		return 0;

	/* Half of all calls only lower E, and one line is much cheaper than an array */
	gpio->levels ^= changes;
	if (is_power_of_2(changes))
		err = lcd_gpio_set_one(gpio->lines[__ffs(changes)], !!(levels & changes));
	else
		err = lcd_gpio_set_many(gpio, changes);
	lcd_gpio_settle(gpio, changes);

	return err;
}

static int lcd_gpio_make_outputs(struct lcd_gpio *gpio, unsigned long mask,
				 unsigned long levels)
{
	int line, err;

	mask &= gpio->wired;
	for (line = LCD_LINE_COUNT - 1; line >= 0; line--) {
		if (!(mask & BIT(line)))
			continue;

		__assign_bit(line, &gpio->levels, levels & BIT(line));
		err = gpiod_direction_output(gpio->lines[line], !!(levels & BIT(line)));
		if (err)
			return err;
	}

	lcd_gpio_settle(gpio, mask);

	return 0;
}

/*
 * A level shifter may take its direction from R/W, so that line is high only
 * while the data lines are inputs.
 */
static int lcd_gpio_listen(struct lcd_gpio *gpio)
{
	unsigned int line;
	int err;

	if (gpio->listening)
		return 0;

	gpio->listening = true;
	for (line = LCD_LINE_RS - gpio->bus.width; line < LCD_LINE_RS; line++) {
		err = gpiod_direction_input(gpio->lines[line]);
		if (err)
			return err;
	}

	return 0;
}

/* Stop listening, with RS and the data lines at @levels */
static int lcd_gpio_talk(struct lcd_gpio *gpio, unsigned long levels)
{
	if (!gpio->listening)
		return 0;

	gpio->listening = false;

	return lcd_gpio_drive(gpio, LCD_SELECT_LINES, levels & ~BIT(LCD_LINE_RW)) ?:
	       lcd_gpio_make_outputs(gpio, LCD_DATA_LINES, levels);
}

/* Raise E, with the lines in @mask at @levels, and keep it so for @high_ns */
static int lcd_gpio_rise(struct lcd_gpio *gpio, unsigned long enable, unsigned long mask,
			 unsigned long levels, u32 high_ns)
{
	struct lcd_bus *bus = &gpio->bus;
	u32 delay_ns = READ_ONCE(bus->delay_ns);
	int err;

	/*
	 * Data counts only when E falls, so it may change as E rises, which
	 * saves an expander a transfer. RS and R/W must be there first.
	 */
	if (delay_ns || (gpio->levels ^ levels) & LCD_SELECT_LINES) {
		err = lcd_gpio_drive(gpio, mask, levels);
		if (err)
			return err;

		lcd_bus_wait(bus, delay_ns);
	}

	lcd_bus_wait_ready(bus, gpio->lead_ns);

	err = lcd_gpio_drive(gpio, mask | enable, levels | enable);
	if (err)
		return err;

	high_ns += LCD_RISE_NS + delay_ns;
	lcd_bus_hold_off(bus, bus->sent_at, high_ns + LCD_E_CYCLE_NS - LCD_E_HIGH_NS + delay_ns);
	lcd_bus_wait(bus, high_ns);

	return 0;
}

static int lcd_gpio_fall_on_expander(struct lcd_gpio *gpio, unsigned long enable)
{
	ktime_t start = ktime_get();
	s64 ns;
	int err;

	if (LCD_GPIO_SET_CAN_FAIL)
		err = lcd_gpio_drive(gpio, enable, 0);
	else
		err = lcd_gpio_make_outputs(gpio, enable, 0);
	if (err)
		return err;

	ns = ktime_sub(gpio->bus.sent_at, start);
	gpio->transfer_ns = gpio->transfers ? min(gpio->transfer_ns, ns) : ns;

	/* Less a margin, for a transfer that is quicker than any so far */
	if (gpio->transfers == LCD_TRANSFER_SAMPLES)
		gpio->lead_ns = gpio->transfer_ns - (gpio->transfer_ns >> 3);
	else
		gpio->transfers++;

	return 0;
}

/* Lower E, wait until the other lines may change, and keep it low for @busy_ns */
static int lcd_gpio_fall(struct lcd_gpio *gpio, unsigned long enable, u32 busy_ns)
{
	struct lcd_bus *bus = &gpio->bus;
	int err;

	if (gpio->sleeping & enable)
		err = lcd_gpio_fall_on_expander(gpio, enable);
	else
		err = lcd_gpio_drive(gpio, enable, 0);

	lcd_bus_hold_off(bus, bus->sent_at, busy_ns);
	lcd_bus_wait(bus, LCD_HOLD_NS + READ_ONCE(bus->delay_ns));

	return err;
}

static int lcd_gpio_strobe(struct lcd_gpio *gpio, unsigned int chip, unsigned long levels,
			   u32 busy_ns)
{
	unsigned long enable = BIT(LCD_LINE_E + chip);
	struct lcd_bus *bus = &gpio->bus;
	ktime_t latest;
	int err;

	err = lcd_gpio_talk(gpio, levels) ?:
	      lcd_gpio_rise(gpio, enable, LCD_DATA_LINES | LCD_SELECT_LINES, levels,
			    LCD_E_HIGH_NS);
	if (err)
		return err;

	latest = ktime_add_ns(bus->sent_at, LCD_RISE_NS + LCD_E_HIGH_NS + LCD_FALL_CALL_NS);
	err = lcd_gpio_fall(gpio, enable, busy_ns);
	bus->taken_at = min(bus->sent_at, latest);

	return err;
}

static int lcd_gpio_write(struct lcd_bus *bus, unsigned int chip, u16 instruction, u32 busy_ns)
{
	struct lcd_gpio *gpio = to_lcd_gpio(bus);
	u16 rs = instruction & LCD_BUS_RS;
	u8 byte = instruction;
	int err;

	if (bus->width < BITS_PER_BYTE && !(instruction & LCD_BUS_AS_8BIT)) {
		err = lcd_gpio_strobe(gpio, chip, rs | byte, 0);
		if (err)
			return err;

		byte <<= LCD_LINE_DB4;
	}

	return lcd_gpio_strobe(gpio, chip, rs | byte, busy_ns);
}

static int lcd_gpio_flush(struct lcd_bus *bus)
{
	struct lcd_gpio *gpio = to_lcd_gpio(bus);

	return lcd_gpio_talk(gpio, gpio->levels);
}

/* Returns the levels of the top @count data lines during a pulse of E, or an error */
static int lcd_gpio_sample(struct lcd_gpio *gpio, unsigned int chip, bool rs,
			   unsigned int count, ktime_t *seen_at)
{
	struct gpio_desc **data = &gpio->lines[LCD_LINE_RS - count];
	unsigned long enable = BIT(LCD_LINE_E + chip);
	unsigned long values = 0;
	int ret;

	/* The answer's own edges may be late too */
	ret = lcd_gpio_listen(gpio) ?:
	      lcd_gpio_rise(gpio, enable, LCD_SELECT_LINES,
			    rs ? LCD_SELECT_LINES : BIT(LCD_LINE_RW),
			    count ? LCD_READ_NS + LCD_RISE_NS : LCD_E_HIGH_NS);
	if (ret)
		return ret;

	/* The sooner a lone flag is in hand, the closer it times the controller */
	if (count == 1)
		ret = gpiod_get_value_cansleep(*data);
	else if (count)
		ret = gpiod_get_array_value_cansleep(count, data, NULL, &values) ?: values;
	if (seen_at)
		*seen_at = ktime_get();

	return lcd_gpio_fall(gpio, enable, 0) ?: ret;
}

static int lcd_gpio_read(struct lcd_bus *bus, unsigned int chip, bool rs, u32 busy_ns)
{
	unsigned int bits;
	int ret, byte = 0;

	for (bits = 0; bits < BITS_PER_BYTE; bits += bus->width) {
		ret = lcd_gpio_sample(to_lcd_gpio(bus), chip, rs, bus->width, NULL);
		if (ret < 0)
			return ret;

		byte = byte << bus->width | ret;
	}

	lcd_bus_hold_off(bus, bus->sent_at, busy_ns);

	return byte;
}

static int lcd_gpio_poll(struct lcd_bus *bus, unsigned int chip, ktime_t *seen_at)
{
	int busy = lcd_gpio_sample(to_lcd_gpio(bus), chip, false, 1, seen_at);

	if (busy < 0 || bus->width == BITS_PER_BYTE)
		return busy;

	return lcd_gpio_sample(to_lcd_gpio(bus), chip, false, 0, NULL) ?: busy;
}

/* Turning the lines round and back is included */
static s64 lcd_gpio_poll_ns(struct lcd_bus *bus)
{
	unsigned int edges = 2 * BITS_PER_BYTE / bus->width;

	return edges * (LCD_E_CYCLE_NS / 2 + LCD_RISE_NS + 2 * READ_ONCE(bus->delay_ns)) +
	       (edges + 2 * bus->width) * to_lcd_gpio(bus)->lead_ns;
}

/* The line's place in its property */
static unsigned int lcd_gpio_entry(const struct lcd_gpio *gpio, unsigned int line)
{
	if (line < LCD_LINE_RS)
		return line - __ffs(gpio->wired);

	return line == LCD_LINE_E2;
}

/*
 * Take the lines that are not held yet, and drive them low. Once E is, the
 * controller ignores the others. After an error @line says which one failed.
 */
static int lcd_gpio_take(struct lcd_gpio *gpio, unsigned int *line)
{
	static const u8 order[] = {
		LCD_LINE_E, LCD_LINE_E2, LCD_LINE_RW, LCD_LINE_RS, 0, 1, 2, 3, 4, 5, 6, 7
	};
	struct gpio_desc *desc;
	unsigned int i;
	int err;

	for (i = 0; i < ARRAY_SIZE(order); i++) {
		*line = order[i];
		if (!(gpio->wired & BIT(*line)) || gpio->lines[*line])
			continue;

		desc = gpiod_get_index(gpio->dev, lcd_line_names[*line].property,
				       lcd_gpio_entry(gpio, *line), GPIOD_OUT_LOW);
		if (IS_ERR(desc))
			return PTR_ERR(desc);

		gpio->lines[*line] = desc;
		__assign_bit(*line, &gpio->sleeping, gpiod_cansleep(desc) > 0);
		err = gpiod_set_consumer_name(desc, lcd_line_names[*line].label);
		if (err)
			return err;
	}

	return 0;
}

static int lcd_gpio_reset(struct lcd_bus *bus)
{
	struct lcd_gpio *gpio = to_lcd_gpio(bus);
	unsigned int line, tries = LCD_RECLAIM_TRIES;
	int err;

	while ((err = lcd_gpio_take(gpio, &line)) == -EBUSY && --tries)
		lcd_bus_wait(bus, LCD_RECLAIM_PAUSE_NS);

	err = err ?: lcd_gpio_make_outputs(gpio, LCD_ENABLE_LINES, 0);
	if (err)
		return err;

	lcd_bus_wait(bus, LCD_HOLD_NS + READ_ONCE(bus->delay_ns));
	gpio->listening = false;

	return lcd_gpio_make_outputs(gpio, LCD_SELECT_LINES | LCD_DATA_LINES, 0);
}

/* A line that is freed may float, so E goes last */
static void lcd_gpio_release(struct lcd_bus *bus)
{
	struct lcd_gpio *gpio = to_lcd_gpio(bus);
	unsigned int line;

	for (line = 0; line < LCD_LINE_COUNT; line++) {
		if (gpio->lines[line])
			gpiod_put(gpio->lines[line]);
		gpio->lines[line] = NULL;
	}
}

static void lcd_gpio_unbound(void *bus)
{
	lcd_gpio_release(bus);
}

static const struct lcd_bus_ops lcd_gpio_ops = {
	.reset = lcd_gpio_reset,
	.write = lcd_gpio_write,
	.flush = lcd_gpio_flush,
	.read = lcd_gpio_read,
	.poll = lcd_gpio_poll,
	.poll_ns = lcd_gpio_poll_ns,
	.release = lcd_gpio_release,
};

/**
 * lcd_gpio_create() - take the lines, and drive them low
 * @dev: the device, which holds them until it is unbound
 * @width: how many data lines it has
 * @chips: how many enables
 *
 * Return: the bus, or an error that has been logged.
 */
struct lcd_bus *lcd_gpio_create(struct device *dev, unsigned int width, unsigned int chips)
{
	struct lcd_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	unsigned int line;
	int err;

	if (!gpio || devm_add_action(dev, lcd_gpio_unbound, &gpio->bus))
		return ERR_PTR(-ENOMEM);

	gpio->bus = (struct lcd_bus){ .ops = &lcd_gpio_ops, .width = width, .chips = chips };
	gpio->dev = dev;
	gpio->wired = GENMASK(LCD_LINE_E + chips - 1, LCD_LINE_RS - width);
	if (gpiod_count(dev, "rw") <= 0)
		gpio->wired &= ~BIT(LCD_LINE_RW);

	err = lcd_gpio_take(gpio, &line);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err,
					     "%s-gpios: cannot take entry %u; it must be a line that nothing else uses\n",
					     lcd_line_names[line].property,
					     lcd_gpio_entry(gpio, line)));

	gpio->bus.exclusive = !gpio->sleeping;

	return &gpio->bus;
}
