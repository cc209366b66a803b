// SPDX-License-Identifier: GPL-2.0
/* I2C through i2c-dev */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "wire.h"

int i2c_open(int adapter)
{
	char path[NAME_MAX];

	snprintf(path, sizeof(path), "/dev/i2c-%d", adapter);

	return open(path, O_RDWR | O_CLOEXEC);
}

bool i2c_select(int fd, unsigned int address, bool lent)
{
	return !ioctl(fd, lent ? I2C_SLAVE_FORCE : I2C_SLAVE, (unsigned long)address);
}

static bool transfer(int fd, uint8_t direction, uint8_t command, uint32_t size,
		     union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return !ioctl(fd, I2C_SMBUS, &call);
}

bool i2c_knock(int fd)
{
	unsigned long functions = 0;

	ioctl(fd, I2C_FUNCS, &functions);
	errno = EOPNOTSUPP;

	return functions & I2C_FUNC_SMBUS_QUICK &&
	       transfer(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL);
}

bool i2c_send(int fd, uint8_t byte)
{
	return transfer(fd, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, NULL);
}

bool i2c_send_pair(int fd, uint8_t first, uint8_t second)
{
	union i2c_smbus_data data = { .byte = second };

	return transfer(fd, I2C_SMBUS_WRITE, first, I2C_SMBUS_BYTE_DATA, &data);
}

int i2c_receive(int fd)
{
	union i2c_smbus_data data = { };

	return transfer(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data) ? data.byte : -1;
}
