BindGlobal("SPECHTHOM", rec());
