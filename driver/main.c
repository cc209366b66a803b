// SPDX-License-Identifier: GPL-2.0
/*
 * lcd6800: HD44780-family character displays. This is the module, which
 * registers the drivers in probe/.
 *
 * docs/architecture.md shows how the parts fit together.
 */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "interface/interface.h"
#include "probe/binding.h"

static int __init lcd_init(void)
{
	int err;

	lcd_debugfs_init();

	err = platform_driver_register(&lcd_gpio_driver);
	if (!err && IS_ENABLED(CONFIG_I2C)) {
		err = lcd_i2c_register();
		if (err)
			platform_driver_unregister(&lcd_gpio_driver);
	}
	if (err)
		lcd_debugfs_exit();

	return err;
}
module_init(lcd_init);

static void __exit lcd_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		lcd_i2c_unregister();
	platform_driver_unregister(&lcd_gpio_driver);
	lcd_debugfs_exit();
}
module_exit(lcd_exit);

MODULE_DESCRIPTION("HD44780-family character displays on GPIO lines or I2C");
MODULE_AUTHOR("The lcd6800 developers");
MODULE_LICENSE("GPL");
