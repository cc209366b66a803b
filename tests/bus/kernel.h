/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's buses and controllers use of the kernel. Every file is compiled with this. */
#ifndef BUS_KERNEL_H
#define BUS_KERNEL_H

#include <errno.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/types.h>

#define BITS_PER_BYTE		8
#define READ_ONCE(x)		(x)
#define __same_type(a, b)	__builtin_types_compatible_p(typeof(a), typeof(b))
#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

#define max_t(type, a, b)	max((type)(a), (type)(b))
#define min3(a, b, c)		({ __auto_type min3_a = min(a, b); min(min3_a, c); })
#define min_not_zero(a, b)	(!(a) ? (b) : !(b) ? (a) : min(a, b))

#define is_power_of_2(n)	(__builtin_popcountl(n) == 1)
#define hweight16(word)		__builtin_popcount(word)
#define __ffs(word)		__builtin_ctzl(word)
#define __fls(word)		(BITS_PER_BYTE * sizeof(long) - 1 - __builtin_clzl(word))
#define __assign_bit(n, word, on) (*(word) = (*(word) & ~BIT(n)) | ((on) ? BIT(n) : 0))
#define for_each_set_bit(n, word, size)						\
	for ((n) = 0; *(word) >> (n) && ((n) += __ffs(*(word) >> (n))) < (size); (n)++)

#define ERR_PTR(err)		((void *)(long)(err))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) >= -4095UL)

/* There is one thread */
struct mutex {
	int held;
};

#define mutex_init(lock)	((lock)->held = 0)
#define mutex_lock(lock)	assert(!(lock)->held++)
#define mutex_unlock(lock)	assert((lock)->held--)

/* clock.c */
#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L

#define ktime_t			s64
#define ktime_add_ns(time, ns)	((time) + (s64)(ns))
#define ktime_sub_ns(time, ns)	((time) - (s64)(ns))
#define ktime_sub(a, b)		((a) - (b))

#define set_current_state(...)		((void)0)
#define schedule_hrtimeout(alarm, ...)	clock_sleep_until(*(alarm))

ktime_t ktime_get(void);
void ndelay(unsigned long ns);
int clock_sleep_until(ktime_t alarm);

/* rig.c */
struct device {
	void *memory;
	unsigned int warnings;
};

#define devm_kzalloc(dev, size, ...)		device_allocate(dev, size)
#define devm_add_action(dev, action, data)	((void)(dev), (void)(action), (void)(data), 0)
#define dev_err_probe(dev, err, ...)		((void)(dev), (err))
#define dev_warn(dev, ...)			((dev)->warnings++)

void *device_allocate(struct device *dev, size_t size);

/* gpiolib.c */
struct gpio_desc;

enum gpiod_flags { GPIOD_OUT_LOW };

int gpiod_count(struct device *dev, const char *name);
struct gpio_desc *gpiod_get_index(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags);
void gpiod_put(struct gpio_desc *desc);
int gpiod_set_consumer_name(struct gpio_desc *desc, const char *name);
int gpiod_cansleep(const struct gpio_desc *desc);
int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int value);
int gpiod_get_raw_value(const struct gpio_desc *desc);
int gpiod_get_value_cansleep(const struct gpio_desc *desc);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);
void gpiod_set_value_cansleep(struct gpio_desc *desc, int value);

/* adapter.c */
#define I2C_MAX_STANDARD_MODE_FREQ	100000

struct i2c_adapter_quirks {
	u16 max_write_len;
};

struct i2c_adapter {
	const struct i2c_adapter_quirks *quirks;
	u32 functionality;
};

struct i2c_client {
	struct device dev;
	struct i2c_adapter *adapter;
};

#define i2c_check_functionality(adapter, bits)	(((adapter)->functionality & (bits)) == (bits))

int i2c_master_send(const struct i2c_client *client, const u8 *bytes, int count);
int i2c_smbus_read_byte(const struct i2c_client *client);
int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 command);
int i2c_smbus_write_byte(const struct i2c_client *client, u8 value);
int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 command, u8 value);
int i2c_smbus_write_i2c_block_data(const struct i2c_client *client, u8 command, u8 count,
				   const u8 *values);

#endif /* BUS_KERNEL_H */
