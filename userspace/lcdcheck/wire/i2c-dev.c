// SPDX-License-Identifier: GPL-2.0
/* I2C through i2c-dev, in SMBus calls, which every adapter has */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "wire.h"

/* A fresh Raspberry Pi OS has not loaded i2c-dev. Returns whether it is there now. */
bool i2c_load(void)
{
	return sysfs_has("/sys/class", "i2c-dev") ||
	       (!geteuid() && !system("PATH=/sbin:/bin modprobe -q i2c-dev 2>/dev/null"));
}

/* A failure sets errno. */
bool i2c_open(struct client *client, int adapter)
{
	char path[NAME_MAX];

	*client = (struct client){ .adapter = adapter };
	snprintf(path, sizeof(path), "/dev/i2c-%d", adapter);
	client->fd = open(path, O_RDWR | O_CLOEXEC);

	return client->fd >= 0;
}

/* Fails if a driver has the address, unless it is @lent */
bool i2c_select(struct client *client, unsigned int address, bool lent)
{
	client->address = address;

	return !ioctl(client->fd, lent ? I2C_SLAVE_FORCE : I2C_SLAVE, (unsigned long)address);
}

/* Returns the byte, or -1 */
static int transfer(int fd, uint8_t direction, uint8_t command, uint32_t size, uint8_t byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data call = { direction, command, size, &data };

	return ioctl(fd, I2C_SMBUS, &call) ? -1 : data.byte;
}

/*
 * A read can hang an AIP31068, and an ST7032 takes none, so theirs gets the address
 * alone. If the adapter cannot send that, one may always be there.
 */
bool i2c_answers(const struct client *client)
{
	unsigned long functions = 0;

	if (client->address != chips[I2C_AIP31068].address)
		return transfer(client->fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0) >= 0;

	ioctl(client->fd, I2C_FUNCS, &functions);

	return !(functions & I2C_FUNC_SMBUS_QUICK) ||
	       transfer(client->fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, 0) >= 0;
}

static unsigned int call(const struct client *client, uint8_t direction, int reg, uint8_t byte)
{
	int ret = reg == NO_REGISTER ? transfer(client->fd, direction, byte, I2C_SMBUS_BYTE, 0) :
		  transfer(client->fd, direction, reg, I2C_SMBUS_BYTE_DATA, byte);

	if (ret < 0)
		report_bail_out("i2c-%d, address %#x: %m", client->adapter, client->address);

	return ret;
}

void i2c_put(const struct client *client, int reg, uint8_t byte)
{
	call(client, I2C_SMBUS_WRITE, reg, byte);
}

unsigned int i2c_get(const struct client *client, int reg)
{
	return call(client, I2C_SMBUS_READ, reg, 0);
}
