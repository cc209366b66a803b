// SPDX-License-Identifier: GPL-2.0
/* I2C adapters, with a display and perhaps its LED driver. Transfers take their real time. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "sim.h"

/* In clock periods */
#define START_BITS	1
#define BYTE_BITS	9	/* with its acknowledge */
#define STOP_BITS	1

/* Bytes that an adapter sends for one interrupt */
#define FIFO_BYTES	16

/**
 * struct sim_i2c - an adapter
 * @adapter: for the I2C core, whose bus lock guards the rest
 * @quirks: its limits
 * @functionality: what it can do
 * @sim: the panel on it
 * @hz: its clock, unless the panel's configuration gives one
 * @bit_ns: the clock period of this transfer
 * @clocked_ns: when all that has been put on the bus so far is through
 */
struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	struct lcdsim *sim;
	u32 hz;
	u32 bit_ns;
	u64 clocked_ns;
};

static const struct lcdsim_target *const displays[LCDSIM_I2C_CHIPS] = {
	[LCDSIM_PCF8574] = &lcdsim_pcf8574,
	[LCDSIM_MCP23008] = &lcdsim_mcp230xx,
	[LCDSIM_AIP31068] = &lcdsim_aip31068,
	[LCDSIM_MCP23017] = &lcdsim_mcp230xx,
	[LCDSIM_ST7032] = &lcdsim_aip31068,
};

/* The chips on the display's board get their power back at @when_ns. */
void lcdsim_i2c_power_on(struct lcdsim *sim, u64 when_ns)
{
	sim->deaf_ns = when_ns;
	displays[sim->config.i2c_chip]->reset(sim);
	lcdsim_pca9633.reset(sim);
}

/* Sleep until @bits more are through, as the driver of an interrupt-driven adapter would. */
static void await(const struct sim_i2c *i2c, unsigned int bits)
{
	ktime_t until = ns_to_ktime(i2c->clocked_ns + (u64)bits * i2c->bit_ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&until, HRTIMER_MODE_ABS));
}

static bool acknowledges(struct sim_i2c *i2c, const struct lcdsim_target *target)
{
	struct lcdsim *sim = i2c->sim;

	if (sim->defects.unplugged || i2c->clocked_ns < sim->deaf_ns)
		return false;
	return target == &lcdsim_pca9633 || !lcdsim_fails(sim);
}

/* Return: the chip that acknowledges the address, if any. */
static const struct lcdsim_target *call(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	struct lcdsim *sim = i2c->sim;
	const struct lcdsim_target *target = displays[sim->config.i2c_chip];

	i2c->clocked_ns += (START_BITS + BYTE_BITS) * i2c->bit_ns;
	sim->state.bus.transfers++;
	if (msg->addr && msg->addr == sim->config.led_address)
		return acknowledges(i2c, &lcdsim_pca9633) ? &lcdsim_pca9633 : NULL;
	if (msg->addr != sim->config.i2c_address || !acknowledges(i2c, target))
		return NULL;
	if (!(msg->flags & I2C_M_RD))
		return target;

	sim->state.bus.i2c_reads++;
	if (target->read)
		return target;
	hd_violations_add(&sim->state.panel.violations, BIT(HD_RULE_WRITE_ONLY), i2c->clocked_ns);
	sim->deaf_ns = U64_MAX;
	return NULL;
}

/*
 * A chip samples its pins before it sends a byte, and sets them as it acknowledges
 * one. It is told the time on the wire, however late this thread has woken.
 */
static bool exchange(struct sim_i2c *i2c, const struct lcdsim_target *target, struct i2c_msg *msg,
		     unsigned int i)
{
	u64 begun_ns = i2c->clocked_ns;

	i2c->clocked_ns += BYTE_BITS * i2c->bit_ns;
	if (msg->flags & I2C_M_RD) {
		msg->buf[i] = target->read(i2c->sim, begun_ns);
		return true;
	}
	if (!acknowledges(i2c, target))
		return false;
	i2c->sim->state.bus.i2c_bytes += target != &lcdsim_pca9633;
	target->write(i2c->sim, i2c->clocked_ns, !i, msg->buf[i]);
	return true;
}

static int send_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	const struct lcdsim_target *target;
	struct lcdsim *sim = i2c->sim;
	bool taken = true;
	unsigned int i;

	spin_lock_irq(&sim->lock);
	target = call(i2c, msg);
	spin_unlock_irq(&sim->lock);
	if (!target || !msg->len) {
		await(i2c, 0);
		return target ? 0 : -ENXIO;
	}

	for (i = 0; taken && i < msg->len; i++) {
		if (!(i % FIFO_BYTES))
			await(i2c, min_t(unsigned int, msg->len - i, FIFO_BYTES) * BYTE_BITS);
		spin_lock_irq(&sim->lock);
		taken = exchange(i2c, target, msg, i);
		spin_unlock_irq(&sim->lock);
	}
	return taken ? 0 : -EIO;
}

static void count_transfer(struct lcdsim_counters *bus, u64 begun_ns, u64 took_ns)
{
	bus->tries++;
	bus->longest_ns = max(bus->longest_ns, took_ns);
	bus->busy_ns += took_ns;
	memmove(bus->tried_ns + 1, bus->tried_ns, sizeof(bus->tried_ns) - sizeof(*bus->tried_ns));
	bus->tried_ns[0] = begun_ns;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = container_of(adapter, struct sim_i2c, adapter);
	u64 begun_ns = max(i2c->clocked_ns, ktime_get_ns());
	struct lcdsim *sim = i2c->sim;
	int i, ret = 0;

	i2c->bit_ns = (u32)NSEC_PER_SEC / (READ_ONCE(sim->config.i2c_hz) ?: i2c->hz);
	i2c->clocked_ns = begun_ns;
	for (i = 0; !ret && i < count; i++)
		ret = send_message(i2c, &msgs[i]);

	/* The stop holds up the next transfer, but is not worth an interrupt of its own. */
	i2c->clocked_ns += STOP_BITS * i2c->bit_ns;

	spin_lock_irq(&sim->lock);
	count_transfer(&sim->state.bus, begun_ns, i2c->clocked_ns - begun_ns);
	spin_unlock_irq(&sim->lock);

	return ret ?: count;
}

/* Return: how many bytes follow the command in a call of @size, or a negative error. */
static int smbus_length(const struct sim_i2c *i2c, int size, const union i2c_smbus_data *data)
{
	if (size == I2C_SMBUS_BYTE_DATA)
		return 1;
	if (size == I2C_SMBUS_WORD_DATA)
		return 2;
	if (size != I2C_SMBUS_I2C_BLOCK_DATA || !(i2c->functionality & I2C_FUNC_SMBUS_I2C_BLOCK))
		return -EOPNOTSUPP;
	return data->block[0] && data->block[0] <= I2C_SMBUS_BLOCK_MAX ? data->block[0] : -EINVAL;
}

/* Every guest is little-endian, so a word lies in @data as it goes on the wire. */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	const struct sim_i2c *i2c = container_of(adapter, struct sim_i2c, adapter);
	u8 out[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .len = 1, .buf = out },
		{ .addr = addr, .flags = I2C_M_RD, .buf = (u8 *)data },
	};
	bool reads = read_write == I2C_SMBUS_READ;
	int len;

	if (size == I2C_SMBUS_QUICK || size == I2C_SMBUS_BYTE) {
		msgs[reads].len = size == I2C_SMBUS_BYTE;
		return min(sim_i2c_xfer(adapter, &msgs[reads], 1), 0);
	}

	len = smbus_length(i2c, size, data);
	if (len < 0)
		return len;
	msgs[1].buf = &data->block[size == I2C_SMBUS_I2C_BLOCK_DATA];
	msgs[reads].len += len;
	if (!reads)
		memcpy(out + 1, msgs[1].buf, len);
	return min(sim_i2c_xfer(adapter, msgs, 1 + reads), 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_i2c, adapter)->functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

static void read_abilities(struct sim_i2c *i2c, struct device *dev)
{
	u32 limit;

	i2c->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &i2c->hz);

	if (!device_property_read_u32(dev, "longest-message", &limit)) {
		i2c->quirks.max_write_len = limit;
		i2c->quirks.max_read_len = limit;
		i2c->quirks.max_num_msgs = 2;
		i2c->adapter.quirks = &i2c->quirks;
	}

	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (!device_property_read_bool(dev, "smbus-only"))
		return;
	i2c->adapter.algo = &sim_smbus_algorithm;
	i2c->functionality = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE |
			     I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA;
	if (device_property_read_bool(dev, "i2c-block"))
		i2c->functionality |= I2C_FUNC_SMBUS_I2C_BLOCK;
}

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	u32 panel;

	if (device_property_read_u32(dev, "panel-number", &panel) || !lcdsim_is_on_i2c(panel))
		return dev_err_probe(dev, -EINVAL, "panel-number is not that of an I2C panel\n");

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->sim = &lcdsim_panels[panel];
	read_abilities(i2c, dev);
	i2c->adapter.owner = THIS_MODULE;
	if (!device_property_read_bool(dev, "outside-the-tree")) {
		i2c->adapter.dev.parent = dev;
		i2c->adapter.dev.of_node = dev->of_node;
	}
	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

/* Adapters that tests plug in do not match: they are bound through driver_override. */
static const struct of_device_id sim_i2c_of_match[] = {
	{ .compatible = "lcd6800,sim-i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.probe = sim_i2c_probe,
	.driver = {
		.name = "lcdsim-i2c",
		.of_match_table = sim_i2c_of_match,
	},
};
