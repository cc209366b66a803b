// SPDX-License-Identifier: GPL-2.0
/*
 * The calls of uapi/lcd6800.h. Each checks all of its argument before it
 * changes anything.
 */

#include <linux/bits.h>
#include <linux/capability.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "file.h"

#define LCD_ALL_MODES	(2 * LCD_MODE_ONE_LINE - 1)

static_assert(LCD_MARQUEE_MAX_CELLS * LCD_CHAR_UTF8_MAX <= LCD_TEXT_MAX);

#define lcd_uses_reserved(arg) \
	memchr_inv((arg)->reserved, 0, sizeof((arg)->reserved))

static bool lcd_is_encoding(u32 flags)
{
	return !flags || flags == LCD_TEXT_UTF8 || flags == LCD_TEXT_RAW;
}

static bool lcd_text_is_raw(const struct lcd_screen *screen, u32 encoding)
{
	return encoding ? encoding == LCD_TEXT_RAW : screen->modes & LCD_MODE_RAW;
}

static u32 lcd_caps(const struct lcd_display *lcd)
{
	u32 caps = 0;

	if (lcd_backlight_exists(&lcd->backlight))
		caps |= LCD_CAP_BACKLIGHT;
	if (lcd->backlight.device)
		caps |= LCD_CAP_DIMMING;
	if (lcd->controller.link.bus->readable)
		caps |= LCD_CAP_READ;

	return caps;
}

static int lcd_get_info(struct lcd_file *file, struct lcd_screen *screen)
{
	file->arg.info = (struct lcd_info){
		.abi_version = LCD_ABI_VERSION,
		.caps = lcd_caps(file->lcd),
		.rows = screen->layout.rows,
		.cols = screen->layout.cols,
		.bus_width = file->lcd->controller.link.bus->width,
		.rom = screen->rom,
		.controllers = screen->layout.chips,
	};

	return 0;
}

static int lcd_get_winsize(struct lcd_file *file, struct lcd_screen *screen)
{
	file->arg.winsize = (struct winsize){
		.ws_row = screen->layout.rows,
		.ws_col = screen->layout.cols,
	};

	return 0;
}

static int lcd_clear(struct lcd_file *file, struct lcd_screen *screen)
{
	lcd_screen_clear(screen);

	return 0;
}

static int lcd_home(struct lcd_file *file, struct lcd_screen *screen)
{
	screen->shift = 0;
	lcd_cursor_move_to(screen, 0, 0);

	return 0;
}

static int lcd_reset(struct lcd_file *file, struct lcd_screen *screen)
{
	lcd_screen_reset(screen);

	return 0;
}

static int lcd_set_cursor(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_layout *layout = &screen->layout;
	const struct lcd_cursor *cursor = &file->arg.cursor;

	if (lcd_uses_reserved(cursor) || cursor->row >= layout->rows ||
	    cursor->col >= layout->cols)
		return -EINVAL;

	lcd_cursor_move_to(screen, cursor->row, cursor->col);

	return 0;
}

static int lcd_get_cursor(struct lcd_file *file, struct lcd_screen *screen)
{
	struct lcd_position at = lcd_cursor_on_screen(screen);

	file->arg.cursor = (struct lcd_cursor){ .row = at.row, .col = at.col };

	return 0;
}

static int lcd_set_mode(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_mode *mode = &file->arg.mode;
	u32 changed = (screen->modes ^ mode->value) & mode->mask;
	u32 modes = screen->modes ^ changed;

	if (lcd_uses_reserved(mode) || mode->mask & ~LCD_ALL_MODES ||
	    mode->value & ~mode->mask)
		return -EINVAL;

	if (changed & LCD_MODE_BACKLIGHT && !(lcd_caps(file->lcd) & LCD_CAP_BACKLIGHT))
		return -EOPNOTSUPP;
	if (changed & modes & LCD_MODE_TALL_FONT && !(modes & LCD_MODE_ONE_LINE))
		return -EOPNOTSUPP;

	lcd_screen_set_modes(screen, mode->mask, mode->value);

	return 0;
}

static int lcd_get_mode(struct lcd_file *file, struct lcd_screen *screen)
{
	file->arg.mode = (struct lcd_mode){
		.mask = LCD_ALL_MODES,
		.value = screen->modes,
	};
	if (lcd_caps(file->lcd) & LCD_CAP_BACKLIGHT && lcd_layers_timed_out(&file->lcd->layers))
		file->arg.mode.value &= ~LCD_MODE_BACKLIGHT;

	return 0;
}

static int lcd_shift(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_shift *shift = &file->arg.shift;

	if (lcd_uses_reserved(shift) || shift->count < -LCD_SHIFT_MAX ||
	    shift->count > LCD_SHIFT_MAX)
		return -EINVAL;

	if (shift->target == LCD_SHIFT_CURSOR)
		lcd_cursor_move_by(screen, 0, shift->count);
	else if (shift->target == LCD_SHIFT_DISPLAY)
		lcd_screen_shift(screen, shift->count);
	else
		return -EINVAL;

	return 0;
}

static int lcd_get_shift(struct lcd_file *file, struct lcd_screen *screen)
{
	int size = lcd_screen_line_size(screen);
	int left = screen->shift % size;

	/* The shorter way round */
	file->arg.shift = (struct lcd_shift){
		.target = LCD_SHIFT_DISPLAY,
		.count = left > size / 2 ? size - left : -left,
	};

	return 0;
}

/* The 5x8 slots and the rows that a glyph call is about */
struct lcd_glyph_place {
	unsigned int slot;
	unsigned int slots;
	unsigned int rows;
};

static int lcd_find_glyph(const struct lcd_glyph *glyph,
			  struct lcd_glyph_place *place)
{
	bool tall = glyph->flags & LCD_GLYPH_TALL;

	if (lcd_uses_reserved(glyph) ||
	    glyph->flags & ~(LCD_GLYPH_TALL | LCD_GLYPH_DEFINED) ||
	    glyph->slot >= (tall ? LCD_TALL_GLYPH_SLOTS : LCD_GLYPH_SLOTS))
		return -EINVAL;

	place->slots = tall ? LCD_GLYPH_SLOTS / LCD_TALL_GLYPH_SLOTS : 1;
	place->slot = glyph->slot * place->slots;
	place->rows = tall ? LCD_TALL_GLYPH_ROWS : LCD_GLYPH_ROWS;

	return 0;
}

static int lcd_set_glyph(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_glyph *glyph = &file->arg.glyph;
	struct lcd_glyph_place place;
	unsigned int i;

	if (lcd_find_glyph(glyph, &place))
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(glyph->rows); i++)
		if (glyph->rows[i] > (i < place.rows ? HD44780_DOTS : 0))
			return -EINVAL;

	for (i = 0; i < place.slots; i++)
		lcd_screen_define(screen, place.slot + i,
				  &glyph->rows[i * LCD_GLYPH_ROWS], LCD_GLYPH_ROWS);

	return 0;
}

static int lcd_get_glyph(struct lcd_file *file, struct lcd_screen *screen)
{
	struct lcd_glyph *glyph = &file->arg.glyph;
	struct lcd_glyph_place place;

	if (lcd_find_glyph(glyph, &place))
		return -EINVAL;

	glyph->flags &= ~LCD_GLYPH_DEFINED;
	if (screen->defined & (BIT(place.slots) - 1) << place.slot)
		glyph->flags |= LCD_GLYPH_DEFINED;

	memcpy_and_pad(glyph->rows, sizeof(glyph->rows),
		       &screen->cgram[place.slot * LCD_GLYPH_ROWS], place.rows, 0);

	return 0;
}

static int lcd_free_glyph(struct lcd_file *file, struct lcd_screen *screen)
{
	struct lcd_glyph_place place;
	unsigned int i;

	if (lcd_find_glyph(&file->arg.glyph, &place))
		return -EINVAL;

	for (i = 0; i < place.slots; i++)
		lcd_screen_undefine(screen, place.slot + i);

	return 0;
}

static int lcd_write_at(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_layout *layout = &screen->layout;
	const struct lcd_write_at *at = &file->arg.write_at;
	struct lcd_span field = {
		.from = at->col,
		.to = at->width ? at->col + at->width : layout->cols,
	};

	if (!lcd_is_encoding(at->flags) || at->reserved[1] || at->reserved[2] ||
	    at->row >= layout->rows || at->col >= layout->cols ||
	    at->width > layout->cols - at->col || at->align > LCD_ALIGN_CENTER ||
	    at->len > LCD_TEXT_MAX)
		return -EINVAL;

	lcd_screen_write_at(screen, at->row, field, at->align, at->text,
			    at->len, lcd_text_is_raw(screen, at->flags));

	return 0;
}

/* Returns the encoding of a marquee call whose row and field are sound, or -EINVAL */
static int lcd_check_marquee(const struct lcd_screen *screen, const struct lcd_marquee *marquee)
{
	u32 encoding = marquee->flags & ~LCD_MARQUEE_FIELD;

	if (!lcd_is_encoding(encoding) || marquee->reserved[3] ||
	    marquee->row >= screen->layout.rows || marquee->col >= screen->layout.cols ||
	    marquee->width > screen->layout.cols - marquee->col)
		return -EINVAL;

	if (!(marquee->flags & LCD_MARQUEE_FIELD) && (marquee->col || marquee->width))
		return -EINVAL;

	return encoding;
}

static int lcd_marquee(struct lcd_file *file, struct lcd_screen *screen)
{
	const struct lcd_marquee *marquee = &file->arg.marquee;
	int encoding = lcd_check_marquee(screen, marquee);

	if (encoding < 0 || marquee->gap > LCD_MARQUEE_MAX_GAP || marquee->len > LCD_TEXT_MAX)
		return -EINVAL;

	if (marquee->len && (marquee->step_ms < LCD_MARQUEE_MIN_STEP_MS ||
			     marquee->step_ms > LCD_MARQUEE_MAX_STEP_MS))
		return -EINVAL;

	return lcd_screen_marquee(screen, marquee, lcd_text_is_raw(screen, encoding));
}

static int lcd_get_marquee(struct lcd_file *file, struct lcd_screen *screen)
{
	struct lcd_marquee *marquee = &file->arg.marquee;
	int encoding = lcd_check_marquee(screen, marquee);
	const struct lcd_ticker *ticker;
	u32 row = marquee->row;

	if (encoding < 0 || encoding == LCD_TEXT_RAW)
		return -EINVAL;

	ticker = &screen->tickers[row];
	memset(marquee, 0, sizeof(*marquee));
	marquee->row = row;
	marquee->flags = lcd_text_is_raw(screen, encoding) ? LCD_TEXT_UTF8 : encoding;
	if (!ticker->len)
		return 0;

	if (ticker->field.from || ticker->field.to < screen->layout.cols) {
		marquee->flags |= LCD_MARQUEE_FIELD;
		marquee->col = ticker->field.from;
		marquee->width = ticker->field.to - ticker->field.from;
	}
	marquee->step_ms = ticker->step_ms;
	marquee->gap = ticker->gap;
	marquee->len = lcd_text_encode(ticker->chars, ticker->len, screen->rom, marquee->text);

	return 0;
}

static int lcd_set_layer(struct lcd_file *file, struct lcd_screen *screen)
	__must_hold(&file->lcd->lock)
{
	const struct lcd_layer *layer = &file->arg.layer;

	if (lcd_uses_reserved(layer) || layer->kind > LCD_LAYER_BACKGROUND)
		return -EINVAL;

	return lcd_file_explain(file, lcd_parser_set_layer(&file->parser, layer->kind));
}

static int lcd_get_layer(struct lcd_file *file, struct lcd_screen *screen)
{
	file->arg.layer = (struct lcd_layer){ .kind = screen->kind };

	return 0;
}

static int lcd_read_ram(struct lcd_display *lcd, struct lcd_ram __user *user)
{
	struct lcd_ram ram;

	if (copy_from_user(&ram, user, sizeof(ram)))
		return -EFAULT;
	if (lcd_uses_reserved(&ram) || ram.controller >= lcd->screen.layout.chips)
		return -EINVAL;

	return lcd_worker_read_ram(lcd, &ram) ?:
	       copy_to_user(user, &ram, sizeof(ram)) ? -EFAULT : 0;
}

static int lcd_lend(struct lcd_file *file, bool writable)
{
	if (!writable)
		return -EBADF;
	if (!capable(CAP_SYS_RAWIO))
		return -EPERM;

	return lcd_worker_lend(file->lcd, &file->writer);
}

/* What a call does with the file's screen, under the display's lock */
enum lcd_call_kind {
	LCD_CALL_LOOKS,
	LCD_CALL_CHANGES,
};

static const struct lcd_call {
	unsigned int cmd;
	enum lcd_call_kind kind;
	int (*run)(struct lcd_file *file, struct lcd_screen *screen);
} lcd_calls[] = {
	{ LCD_IOC_GET_INFO,	LCD_CALL_LOOKS,		lcd_get_info },
	{ LCD_IOC_CLEAR,	LCD_CALL_CHANGES,	lcd_clear },
	{ LCD_IOC_HOME,		LCD_CALL_CHANGES,	lcd_home },
	{ LCD_IOC_RESET,	LCD_CALL_CHANGES,	lcd_reset },
	{ LCD_IOC_SET_CURSOR,	LCD_CALL_CHANGES,	lcd_set_cursor },
	{ LCD_IOC_GET_CURSOR,	LCD_CALL_LOOKS,		lcd_get_cursor },
	{ LCD_IOC_SET_MODE,	LCD_CALL_CHANGES,	lcd_set_mode },
	{ LCD_IOC_GET_MODE,	LCD_CALL_LOOKS,		lcd_get_mode },
	{ LCD_IOC_SHIFT,	LCD_CALL_CHANGES,	lcd_shift },
	{ LCD_IOC_GET_SHIFT,	LCD_CALL_LOOKS,		lcd_get_shift },
	{ LCD_IOC_SET_GLYPH,	LCD_CALL_CHANGES,	lcd_set_glyph },
	{ LCD_IOC_GET_GLYPH,	LCD_CALL_LOOKS,		lcd_get_glyph },
	{ LCD_IOC_FREE_GLYPH,	LCD_CALL_CHANGES,	lcd_free_glyph },
	{ LCD_IOC_WRITE_AT,	LCD_CALL_CHANGES,	lcd_write_at },
	{ LCD_IOC_MARQUEE,	LCD_CALL_CHANGES,	lcd_marquee },
	{ LCD_IOC_GET_MARQUEE,	LCD_CALL_LOOKS,		lcd_get_marquee },
	{ LCD_IOC_SET_LAYER,	LCD_CALL_CHANGES,	lcd_set_layer },
	{ LCD_IOC_GET_LAYER,	LCD_CALL_LOOKS,		lcd_get_layer },
	{ TIOCGWINSZ,		LCD_CALL_LOOKS,		lcd_get_winsize },
};

static const struct lcd_call *lcd_find_call(unsigned int cmd)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd_calls); i++)
		if (lcd_calls[i].cmd == cmd)
			return &lcd_calls[i];

	return NULL;
}

static int lcd_run_call(struct lcd_file *file, const struct lcd_call *call, void __user *user)
	__must_hold(&file->lock)
{
	size_t in = _IOC_DIR(call->cmd) & _IOC_WRITE ? _IOC_SIZE(call->cmd) : 0;
	size_t out = _IOC_DIR(call->cmd) & _IOC_READ ? _IOC_SIZE(call->cmd) : 0;
	struct lcd_display *lcd = file->lcd;
	int err;

	lockdep_assert_held(&file->lock);

	/* This one is older than numbers that give their argument's size */
	if (call->cmd == TIOCGWINSZ)
		out = sizeof(file->arg.winsize);

	if (copy_from_user(&file->arg, user, in))
		return -EFAULT;

	mutex_lock(&lcd->lock);
	err = lcd_display_is_gone(lcd) ? -ENODEV :
	      call->run(file, file->parser.layer ?: &lcd->screen);
	if (!err && call->kind == LCD_CALL_CHANGES)
		lcd_file_changed(file);
	mutex_unlock(&lcd->lock);
	if (err)
		return err;

	return copy_to_user(user, &file->arg, out) ? -EFAULT : 0;
}

long lcd_ioctl(struct file *filp, unsigned int cmd, unsigned long address)
{
	const struct lcd_call *call = lcd_find_call(cmd);
	void __user *user = (void __user *)address;
	struct lcd_file *file = filp->private_data;
	bool writable = filp->f_mode & FMODE_WRITE;
	int err;

	if (lcd_display_is_gone(file->lcd))
		return -ENODEV;

	/* These wait for the bus, and so must not hold the file's lock */
	if (cmd == LCD_IOC_READ_RAM)
		return lcd_read_ram(file->lcd, user);
	if (cmd == LCD_IOC_LEND)
		return lcd_lend(file, writable);

	if (!call)
		return -ENOTTY;
	if (call->kind == LCD_CALL_CHANGES && !writable)
		return -EBADF;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	err = lcd_run_call(file, call, user);
	mutex_unlock(&file->lock);

	return err;
}
