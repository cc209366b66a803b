/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the platform driver and the I2C driver share.
 */
#ifndef LCD6800_BINDING_H
#define LCD6800_BINDING_H

#include <linux/pm.h>

#include "display.h"

struct platform_driver;

/* binding.c */
int lcd_bind(struct device *dev, struct lcd_bus *bus, const struct lcd_variant *variant,
	     unsigned int cols, unsigned int rows);
void lcd_shutdown(struct device *dev);
extern const struct dev_pm_ops lcd_pm_ops;

/* gpio.c */
extern struct platform_driver lcd_gpio_driver;

/* i2c.c, with CONFIG_I2C */
int lcd_i2c_register(void);
void lcd_i2c_unregister(void);

#endif /* LCD6800_BINDING_H */
